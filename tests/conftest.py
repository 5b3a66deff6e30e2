"""Settings for every test."""

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run and every machine, however slow it is.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

SLOW_FOLDERS = ("tests/building/", "tests/browser/")


@pytest.hookimpl(wrapper=True)
def pytest_xdist_auto_num_workers(config):
    """Use every core for the whole suite. Named paths, or tests picked with -k, run in this process."""
    cores = yield
    whole = config.args_source == pytest.Config.ArgsSource.TESTPATHS and not config.option.keyword
    return cores if whole and cores > 1 else 0


def pytest_collection_modifyitems(config, items):
    """Hand out the slow files first, so that the processes finish together."""
    if hasattr(config, "workerinput"):
        items.sort(key=lambda item: not item.nodeid.startswith(SLOW_FOLDERS))
