"""Opens a notebook in a real JupyterLab, in headless Chromium."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Locator, Page, sync_playwright

CONFIG: Path = Path(__file__).resolve().parent / "jupyter_config.json"
PATIENCE_SECONDS: int = 300


def chromium() -> str | None:
    """The browser that $CHROMIUM names, or else one on the PATH."""
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def jupyterlab(root: Path) -> Iterator[tuple[str, str]]:
    """The address and token of a server on `root` that shares no state with the user's own."""
    with tempfile.TemporaryDirectory() as folder:
        state = Path(folder)
        # By default only the cells in view are in the page.
        settings = state / "settings/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
        settings.parent.mkdir(parents=True)
        settings.write_text(json.dumps({"windowingMode": "none"}))
        environment = os.environ | {
            "JUPYTER_RUNTIME_DIR": folder,
            "JUPYTER_CONFIG_DIR": folder,
            "JUPYTERLAB_SETTINGS_DIR": str(state / "settings"),
            "JUPYTERLAB_WORKSPACES_DIR": str(state / "workspaces"),
        }
        command = [sys.executable, "-m", "jupyterlab", f"--config={CONFIG}", "--no-browser"]
        command += ["--allow-root", "--port=0", f"--ServerApp.root_dir={root}"]
        command += [f"--FileCheckpoints.checkpoint_dir={state / 'checkpoints'}"]
        log = state / "log"
        with log.open("w") as output:
            server = subprocess.Popen(command, env=environment, stdout=output, stderr=output)
        try:
            deadline = time.monotonic() + PATIENCE_SECONDS
            while "is running at" not in log.read_text():
                if server.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text()}")
                time.sleep(0.2)
            about = json.loads(next(state.glob("jpserver-*.json")).read_text())
            yield about["url"], about["token"]
        finally:
            server.terminate()
            server.wait()


@contextmanager
def opened(notebook: Path) -> Iterator[Page]:
    """A page showing `notebook`, with its kernel ready."""
    with jupyterlab(notebook.parent) as (url, token), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 1400, "height": 1400})
        page.set_default_timeout(1000 * PATIENCE_SECONDS)
        # Plots must draw with no network.
        page.route(lambda address: not address.startswith(url), lambda route: route.abort())
        page.goto(f"{url}lab/tree/{notebook.name}?token={token}")
        page.locator(".jp-Notebook-ExecutionIndicator[data-status=idle]").wait_for()
        yield page
        browser.close()


def wake_plots(page: Page) -> list[Locator]:
    """The live plots. Each shows its PNG until the mouse moves over it."""
    plots: list[Locator] = []
    for output in page.locator(".jp-RenderedPlotly").all():
        output.hover(position={"x": 5, "y": 5})
        plots.append(output.locator(".plot-container"))
        plots[-1].locator(".main-svg").first.wait_for()
    return plots
