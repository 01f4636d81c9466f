"""The page in a real browser, which must already be installed: nothing is ever downloaded."""

import base64
import json
import os
import shutil

import pytest

from china2 import ReportOptions, make_report
from tests.report.studies import NAMES, oddly_named, opened

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
DRIVER = shutil.which("chromedriver")
pytestmark = pytest.mark.skipif(not (BROWSER and DRIVER), reason="chromium and chromedriver are not both on PATH")

A4_LESS_MARGINS = 680
CUT_OFF = """
document.querySelectorAll("details").forEach(each => each.open = true);
const page = document.documentElement, faults = page.scrollWidth > page.clientWidth ? ["the page scrolls"] : [];
for (const each of document.querySelectorAll("body *:not(svg *), svg text")) {
    const box = each.getBoundingClientRect(), frame = each.closest("svg")?.getBoundingClientRect();
    if (!box.width) continue;
    const off = box.left < -1 || box.right > page.clientWidth + 1;
    const outside = frame && (box.left < frame.left - 1 || box.right > frame.right + 1
        || box.top < frame.top - 1 || box.bottom > frame.bottom + 1);
    const spills = !frame && each.clientWidth && each.scrollWidth > each.clientWidth + 1;
    if (off || outside || spills) faults.push(each.tagName + ": " + each.textContent.slice(0, 40));
}
return faults;
"""
SMALLEST_LETTERS = """
const shown = [...document.querySelectorAll("svg text")].filter(each => each.getBoundingClientRect().width);
const scale = each => Math.hypot(each.getScreenCTM().a, each.getScreenCTM().b);
return Math.min(...shown.map(each => parseFloat(getComputedStyle(each).fontSize) * scale(each)));
"""


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("page")
    written = make_report(opened(folder, oddly_named()), folder / "report.html", options=ReportOptions(contours=True))
    return written.file.as_uri()


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    quiet = ("--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND")
    as_root = ("--no-sandbox",) if hasattr(os, "geteuid") and os.geteuid() == 0 else ()
    for flag in ("--headless=new", "--disable-dev-shm-usage", "--no-proxy-server", *quiet, *as_root):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SE_OFFLINE", "true")
        patch.setenv("SE_AVOID_STATS", "true")
        with webdriver.Chrome(options=options, service=webdriver.ChromeService(DRIVER)) as driver:
            yield driver


def show(browser, address, width, media="screen"):
    metrics = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    browser.execute_cdp_cmd("Emulation.setScrollbarsHidden", {"hidden": True})
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
    browser.get("about:blank")
    browser.get_log("performance")
    browser.get(address)


def test_it_asks_for_nothing_and_logs_nothing(browser, address):
    show(browser, address, 1280)
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    asked = {each["params"]["request"]["url"] for each in events if each["method"] == "Network.requestWillBeSent"}
    assert asked - {"data:,"} == {address}
    assert browser.get_log("browser") == []


@pytest.mark.parametrize(
    ("width", "media"),
    [(320, "screen"), (390, "screen"), (600, "screen"), (840, "screen"), (1280, "screen"), (A4_LESS_MARGINS, "print")],
)
def test_nothing_is_cut_off_or_too_small_to_read(browser, address, width, media):
    show(browser, address, width, media)
    assert browser.execute_script(CUT_OFF) == []
    assert 6.5 <= browser.execute_script(SMALLEST_LETTERS) < 20


def test_the_check_notices_a_table_that_is_too_wide(browser, address):
    show(browser, address, 390)
    browser.execute_script("document.querySelector('#receptors table').style.width = '600px'")
    assert "the page scrolls" in browser.execute_script(CUT_OFF)


def test_a_receptors_reasons_unfold(browser, address):
    show(browser, address, 1280)
    name, reasons = (browser.find_element("css selector", f"#receptors {part}") for part in ("summary", ".because"))
    assert name.text == NAMES[0]
    assert not reasons.is_displayed()
    name.click()
    assert f"{NAMES[0]} is benefited" in reasons.text


def test_it_prints_on_a_few_pages(browser, address):
    show(browser, address, 1280, media="")
    document = base64.b64decode(browser.execute_cdp_cmd("Page.printToPDF", {})["data"])
    assert 3 <= document.count(b"/Type /Page\n") <= 18
