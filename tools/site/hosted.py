"""The site as a server publishes it: index.html, hashed assets, the manifest and the service worker."""

import json
import posixpath

from tools.cache import digest
from tools.runtime import File, Runtime
from tools.site.drawings import PDF_WORKER, drawings_script, pdf_files
from tools.site.icons import COLOUR, icon
from tools.site.markup import integrity, policy, replace_once
from tools.site.page import GUARD, MAIN, WORKER, Page, runtime_script

POLICY = policy(
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self'",
    "connect-src 'self'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    "manifest-src 'self'",
)
BUILD_NAME = '<meta name="pumpcalc-build" content="{}">'


def hosted_files(page: Page, runtime: Runtime, documents: dict[str, str]) -> dict[str, bytes]:
    """Each file's content by its path. The service worker saves all the others."""
    files = {name: text.encode() for name, text in documents.items()}

    def asset(path: str, content: bytes | str) -> str:
        stem, suffix = posixpath.splitext(path)
        address = f"assets/{stem}.{digest(content)}{suffix}"
        files[address] = content.encode() if isinstance(content, str) else content
        return address

    def runtime_asset(file: File) -> str:
        return asset(f"{'pdf' if file in pdf_files().values() else 'python'}/{file.name}", file.published)

    def specifier(path: str, address: str) -> str:
        relative = posixpath.relpath(address, posixpath.dirname(f"assets/{path}"))
        return relative if relative.startswith("../") else f"./{relative}"

    modules = page.link(asset, specifier)
    icons = {size: asset(f"icon-{size}.png", icon(size)) for size in (192, 512)}
    files["manifest.webmanifest"] = json.dumps(_manifest(icons), indent=2).encode()
    html = page.html(
        [
            POLICY,
            BUILD_NAME,
            *(f'<link rel="modulepreload" href="{address}">' for address in modules.values()),
            '<link rel="manifest" href="manifest.webmanifest">',
            f'<link rel="icon" href="{icons[192]}">',
            f'<link rel="apple-touch-icon" href="{icons[192]}">',
            runtime_script(runtime, asset(WORKER, page.read(WORKER)), runtime_asset),
            drawings_script(asset(PDF_WORKER, page.read(PDF_WORKER))),
        ],
        f'<link rel="stylesheet" href="{asset("css/page.css", page.style())}">',
    )
    html = replace_once(html, f'src="{GUARD}"', f'src="{asset(GUARD, page.read(GUARD))}"')
    html = replace_once(html, f'src="{MAIN}"', f'src="{modules[MAIN]}"')

    service_worker = page.read("sw.js")
    name = digest(html, service_worker, *files.values())
    files["index.html"] = replace_once(html, BUILD_NAME, BUILD_NAME.format(name)).encode()
    build = {"name": name, "files": {path: integrity(content) for path, content in sorted(files.items())}}
    files["sw.js"] = replace_once(
        service_worker, '{ name: "", files: {} }', json.dumps(build, indent=2)
    ).encode()
    return files


def _manifest(icons: dict[int, str]) -> dict[str, object]:
    return {
        "name": "pumpcalc",
        "short_name": "pumpcalc",
        "description": "Pump power, flow and piping calculations that work offline",
        "start_url": "./",
        "scope": "./",
        "display": "standalone",
        "theme_color": "#" + bytes(COLOUR).hex(),
        "background_color": "#ffffff",
        "icons": [
            {"src": address, "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
            for size, address in icons.items()
            for purpose in ("any", "maskable")
        ],
    }
