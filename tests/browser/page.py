"""Using the page as a person does: `from tests.browser.page import Page`."""

from urllib.parse import parse_qs, urlencode

from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from tests.browser.harness import output, type_into, wait_for_engine
from tools.browser import wait_for


class Page:
    def __init__(self, driver, site):
        self.driver, self.site = driver, site

    def open(self, route, **inputs):
        """Follow a link. In a page that is already open this keeps the running engine."""
        self.driver.execute_script("document.querySelector('.workspace')?.remove()")
        self.driver.get(f"{self.site}#/batch")
        wait_for(lambda: self.text("h1").startswith("What about"), "the way out of the last case")
        self.driver.get(f"{self.site}#/{route}{'?' + urlencode(inputs) if inputs else ''}")
        wait_for_engine(self.driver)
        return self.settle()

    def settle(self):
        wait_for(lambda: self.state in ("current", "faulty"), "an answer")
        return self

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    @property
    def state(self):
        return self.run("return document.querySelector('.workspace')?.dataset.state")

    @property
    def link(self):
        """The parameters of the address, as a user finds them on leaving the page for the address bar."""
        self.run("dispatchEvent(new Event('blur'))")
        query = self.driver.current_url.partition("#")[2].partition("?")[2]
        return {name: values[0] for name, values in parse_qs(query, keep_blank_values=True).items()}

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return self.run("return document.querySelector(arguments[0])?.innerText ?? ''", selector)

    def output(self, name):
        return output(self.driver, name)

    def input(self, name):
        return self.open_row(name).driver.find_element(By.NAME, name)

    def open_row(self, path):
        """Click the line of the row that a path is in, if it has a line and that is closed."""
        row = f'[data-row="{path.partition(".")[0]}"] > details'
        if "[" in path and self.run("return document.querySelector(arguments[0])?.open === false", row):
            line = self.find(f"{row} > summary")
            self.run("arguments[0].scrollIntoView({block: 'center'})", line)
            line.click()
            wait_for(lambda: self.run("return document.querySelector(arguments[0])", f"{row} > div"), path)
        return self

    def value(self, name):
        return self.input(name).get_attribute("value")

    def unit_menu(self, name):
        return Select(self.open_row(name).find(f'[name="{name}"] + select'))

    def entry(self, name):
        """What a field shows: its box and its menu."""
        return self.value(name), self.unit_menu(name).first_selected_option.text

    def error(self, name):
        return self.open_row(name).text(f'[data-field="{name}"] > .error:not([hidden])')

    def type(self, name, text):
        type_into(self.open_row(name).driver, name, text or Keys.DELETE)
        return self.settle()

    def choose(self, name, value):
        Select(self.input(name)).select_by_value(value)
        return self.settle()

    def press(self, label):
        """Click the visible button, link, switch or section heading with this name."""
        kinds = "self::button or self::a or self::summary or self::label[input]"
        path = f'//*[{kinds}][.="{label}" or @aria-label="{label}"]'
        next(found for found in self.driver.find_elements(By.XPATH, path) if found.is_displayed()).click()
        return self.settle()

    def is_in_view(self, selector):
        script = "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
        return self.run(script + "return box.top >= 0 && box.bottom <= innerHeight", selector)
