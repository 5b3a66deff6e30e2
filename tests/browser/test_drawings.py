"""Taking a curve from a drawing on the page. The sheets are drawn here, from known parabolas."""

import base64
import re
import struct
import zlib

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from pumpcalc.importers.drawings.pdf.limits import MAX_PDF_BYTES
from tests.browser.harness import axe_findings, console_errors, wait_for_engine, wait_for_offline
from tests.browser.page import Page
from tests.importers.drawings.pictures.sheets import BLUE, RED, Sheet
from tools.browser import wait_for

# The axes run to 80 m³/h, 40 m and 100 %. The system needs 10 m at rest, and 24 m at 40 m³/h.
LINK = (
    "#/system?suction_level=0+m&discharge_level=10+m&known_flow=40+m3/h&known_head=24+m"
    '&curve=[{"flow":"20+m3/h","head":"13.5+m"}]'
)


def head(flow):
    """In shares of the axes. It meets the system at 40 m³/h."""
    return 0.75 - 0.6 * flow**2


def larger(flow):
    return 0.95 - 0.6 * flow**2


def efficiency(flow):
    """45 % at 40 m³/h."""
    return 1.8 * flow * (1 - flow)


def png(width, height, rows):
    header = struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(b"".join(b"\0" + row for row in rows)), b"IEND")
    framed = (struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def picture(sheet):
    step = 4 * sheet.width
    return png(sheet.width, sheet.height, (sheet.pixels[y * step :][:step] for y in range(sheet.height)))


def pdf(*pages, bitmap=None):
    """Pages the size of a `Sheet`, which may show `bitmap` as /Im."""
    rgb = (
        bytes(level for i, level in enumerate(bitmap.pixels) if i % 4 < 3) if bitmap else bytes(520 * 380 * 3)
    )

    def stream(keys, data):
        return b"<<%b/Length %d>>stream\n%b\nendstream" % (keys, len(data), data)

    kids = b" ".join(b"%d 0 R" % (5 + 2 * i) for i in range(len(pages)))
    image = b"/Subtype/Image/Width 520/Height 380/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/FlateDecode"
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[%b]/Count %d>>" % (kids, len(pages)),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
        stream(image, zlib.compress(rgb)),
    ]
    for content in pages:
        own = b"/MediaBox[0 0 520 380]/Resources<</Font<</F 3 0 R>>/XObject<</Im 4 0 R>>>>"
        objects += [b"<</Type/Page/Parent 2 0 R%b/Contents %d 0 R>>" % (own, len(objects) + 2)]
        objects += [stream(b"", content.encode())]
    body, table = b"%PDF-1.4\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1)
    for number, content in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(body)
        body += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    return (
        body
        + table
        + b"trailer<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF" % (len(objects) + 1, len(body))
    )


def vector_chart(*shapes):
    """A page with its chart where a `Sheet` has it."""

    def at(flow, value, right=0, up=0):
        x, y = UPRIGHT.place(flow, value)
        return f"{x + right:.2f} {380 - y + up:.2f}"

    def text(words, *place):
        return f"BT /F 9 Tf {at(*place)} Td ({words}) Tj ET"

    parts = ["0.4 w", text("Flow [m3/h]", 0.45, 0, 0, -30), text("Head [m]", 0, 1, -30, 12)]
    for i in range(9):
        parts += [f"{at(i / 8, 0)} m {at(i / 8, 1)} l S {at(0, i / 8)} m {at(1, i / 8)} l S"]
        parts += [text(10 * i, i / 8, 0, -2.5 * len(str(10 * i)), -13)]
        parts += [text(5 * i, 0, i / 8, -5 - 5 * len(str(5 * i)), -3)]
    for shape in shapes:
        path = [f"{at(i / 100, shape(i / 100))} {'l' if i else 'm'}" for i in range(91)]
        parts += ["2 w 0 0 1 RG", *path, "S"]
    return "\n".join(parts)


def photographed(x, y):
    depth = 1 + 0.0003 * x + 0.0001 * y
    return (x + 0.06 * y + 20) / depth, (y + 0.1 * x) / depth


UPRIGHT = Sheet().grid(8, 8).curve(head, colour=BLUE).curve(efficiency, 0.05, colour=RED)
COVER = "BT /F 20 Tf 60 300 Td (Our pumps) Tj ET"
ONE_PUMP = pdf(COVER, vector_chart(head))


class Editor(Page):
    """Places on the sheet are found from where it is painted, not from what is drawn over it."""

    def __init__(self, driver, site, folder):
        super().__init__(driver, site)
        self.folder = folder

    def visit(self):
        self.driver.get("about:blank")
        self.driver.get(self.site + LINK)
        wait_for_engine(self.driver)
        return self.settle()

    def wait(self):
        state = "return document.querySelector('.drawing-dialog[open]')?.dataset.state"
        wait_for(lambda: self.run(state) in ("settled", "failed"), "the editor")
        return self

    def load(self, content):
        (self.folder / "sheet.dat").write_bytes(content)
        self.find(".import-curve [type=file]").send_keys(str(self.folder / "sheet.dat"))
        return self.wait()

    def hand_over(self, content, how, text=""):
        script = """
            const [content, how, text] = arguments;
            const data = new DataTransfer();
            data.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], "image.png"));
            if (text) data.setData("text/plain", text);
            const event = Object.defineProperties(new Event(how, {bubbles: true, cancelable: true}),
              {clipboardData: {value: data}, dataTransfer: {value: data}});
            const target = how === "drop" ? ".import-drop" : "[name='curve[0].flow']";
            document.querySelector(target).dispatchEvent(event);
        """
        self.run(script, base64.b64encode(content).decode(), how, text)
        return self

    @property
    def says(self):
        return self.text(".drawing-dialog")

    @property
    def can_confirm(self):
        return self.find(".drawing-dialog .import-footer :last-child").is_enabled()

    @property
    def duty(self):
        return self.settle().output("flow") * 3600

    def control(self, key):
        return self.find(f".drawing-dialog [data-key={key}]")

    def select(self, key, value):
        Select(self.control(key)).select_by_value(value)
        return self.wait()

    def fill(self, **figures):
        for letter, figure in figures.items():
            self.control(letter).send_keys(str(figure))
        return self.wait()

    def calibrate(self):
        return self.fill(A=0, B=80, C=0, D=40).select("flow-unit", "m³/h").select("value-unit", "m")

    def spot(self, place):
        """Where a place is on the screen, with the whole sheet in view."""
        script = """
            const canvas = document.querySelector(".drawing-sheet"), {width, height} = canvas;
            const row = canvas.getContext("2d").getImageData(0, height >> 1, width, 1).data;
            const across = row.reduce((sum, level, i) => sum + (i % 4 === 3) * level / 255, 0);
            const box = canvas.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2, across * box.width / width];
        """
        x, y, across = self.run(script)
        return x + (place[0] - 260) * across / 520, y + (place[1] - 190) * across / 520

    def handle(self, key):
        return self.find(f"[data-handle={key}]")

    def centre(self, key):
        script = (
            "const b = arguments[0].getBoundingClientRect(); return [b.x + b.width / 2, b.y + b.height / 2]"
        )
        return self.run(script, self.handle(key))

    def mouse(self, *spots):
        """Press at the first, and let go at the last."""
        moves = [("mouseMoved", spot) for spot in spots[1:]]
        for kind, (x, y) in [("mousePressed", spots[0]), *moves, ("mouseReleased", spots[-1])]:
            event = {"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1}
            self.driver.execute_cdp_cmd("Input.dispatchMouseEvent", event)
        return self.wait()

    def touch(self, kind, *spots):
        fingers = [{"x": x, "y": y, "id": index} for index, (x, y) in enumerate(spots)]
        self.driver.execute_cdp_cmd(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": fingers}
        )
        return self

    def click(self, sheet, shape, flow):
        return self.mouse(self.spot(sheet.place(flow, shape(flow))))

    def drag(self, letter, place):
        """By its tag, which stands 34 pixels off."""
        right, down = {"A": (0, -34), "B": (0, -34), "C": (34, 0), "D": (34, 0), "E": (0, 34)}[letter]
        (x, y), (left, top) = self.spot(place), self.centre(letter)
        return self.mouse((left, top), (left + 20, top), (x + right, y + down))

    def keys(self, *keys, held=None):
        actions = ActionChains(self.driver)
        (actions.key_down(held).send_keys(*keys).key_up(held) if held else actions.send_keys(*keys)).perform()
        return self.wait()

    def readings(self):
        """The flow and value in each point's accessible name."""
        names = self.run("return [...document.querySelectorAll('.drawing-point')].map((p) => p.ariaLabel)")
        return [tuple(map(float, re.search(r": (\S+) .*, (\S+) ", name).groups())) for name in names]

    def worst_miss(self, shape=head):
        """As a share of the head axis."""
        return max(abs(value / 40 - shape(flow / 80)) for flow, value in self.readings())

    def confirm(self):
        self.find(".drawing-dialog .primary").click()
        assert not self.says
        return self.settle()


@pytest.fixture(scope="module")
def started(shared_driver, site, tmp_path_factory):
    return Editor(shared_driver, site, tmp_path_factory.mktemp("sheets")).visit()


@pytest.fixture
def editor(started):
    """The running page, with the first curve again."""
    started.open(LINK[2:])
    yield started
    assert console_errors(started.driver) == []


@pytest.fixture
def phone(editor):
    def emulate(width, height, is_phone):
        screen = {"width": width, "height": height, "deviceScaleFactor": 1 + is_phone, "mobile": is_phone}
        editor.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        editor.driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": is_phone})

    emulate(375, 667, True)
    yield editor
    emulate(1366, 768, False)


def test_a_vector_sheet_needs_only_confirming(editor):
    editor.hand_over(ONE_PUMP, "drop").wait()
    assert editor.find(".drawing-pager select").get_attribute("value") == "Page 2 of 2"
    assert editor.worst_miss() < 0.005
    assert editor.duty == pytest.approx(20)
    assert editor.confirm().duty == pytest.approx(40, abs=0.1)


def test_the_line_is_drawn_on_the_sheets_own(editor):
    editor.load(ONE_PUMP).press("Zoom in")
    script = """
        const canvas = document.querySelector(".drawing-sheet");
        return [...document.querySelector(".drawing-line").points].slice(1, -1)
          .filter(({x, y}) => x > 0 && y > 0 && x < canvas.width && y < canvas.height)
          .map(({x, y}) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data]);
    """
    under = editor.run(script)
    assert len(under) > 50
    assert all(blue - red > 150 for red, _, blue, _ in under)


def test_a_pump_is_picked_by_its_line_or_from_the_list(editor):
    editor.load(pdf(vector_chart(head, larger)))
    assert "2 head curves" in editor.says
    assert not editor.can_confirm
    assert editor.select("pump", "0").worst_miss(larger) < 0.005
    assert editor.press("Fit").click(UPRIGHT, head, 0.4).worst_miss() < 0.005
    assert editor.control("pump").get_attribute("value") == "1"


def test_pages_are_turned_and_units_corrected(editor):
    editor.load(ONE_PUMP).press("Previous page").wait()
    assert not editor.can_confirm
    editor.press("Next page").wait().select("value-unit", "ft").confirm()
    assert editor.value("curve[0].head") in ("30", "30 ft")
    assert "30 ft" in editor.link["curve"]


def test_a_pasted_picture_is_traced_with_its_efficiency(editor):
    editor.hand_over(picture(UPRIGHT), "paste").wait()
    editor.drag("B", [UPRIGHT.place(0.75, 0)[0] + 3, UPRIGHT.place(0, 0)[1] - 2])  # It snaps.
    editor.fill(A=0, B=60, C=0, D=40)
    assert "Choose the unit of flow and of head" in editor.says
    editor.select("flow-unit", "m³/h").select("value-unit", "m")
    assert "Click the head curve" in editor.says
    assert editor.click(UPRIGHT, head, 0.3).worst_miss() < 0.004
    assert not editor.press("Undo").wait().can_confirm
    editor.click(UPRIGHT, head, 0.3).select("add", "efficiency")
    assert not editor.can_confirm
    editor.fill(C=0, D=100).select("value-unit", "%").click(UPRIGHT, efficiency, 0.3)
    assert axe_findings(editor.driver) == {}
    assert editor.confirm().duty == pytest.approx(40, abs=0.3)
    assert editor.output("pump_efficiency") == pytest.approx(0.45, abs=0.01)


def test_cells_are_pasted_rather_than_the_picture_that_a_spreadsheet_adds(editor):
    editor.hand_over(picture(UPRIGHT), "paste", "Q m3/h\tH m\n40\t24")
    wait_for(lambda: "1 row to import" in editor.text(".import-dialog[open]"), "the table's preview")
    assert not editor.says
    editor.press("Cancel")


@pytest.mark.parametrize("kind", ["jpeg", "webp", "pdf"])
def test_other_bitmaps_are_traced_too(editor, kind):
    script = """
        const bytes = Uint8Array.from(atob(arguments[0]), (c) => c.charCodeAt(0));
        return createImageBitmap(new Blob([bytes])).then((bitmap) => {
          const canvas = Object.assign(document.createElement("canvas"), {width: 520, height: 380});
          canvas.getContext("2d").drawImage(bitmap, 0, 0);
          return canvas.toDataURL(`image/${arguments[1]}`, 0.9).split(",")[1];
        });
    """
    if kind == "pdf":
        content = pdf("520 0 0 380 0 0 cm /Im Do", bitmap=UPRIGHT)
    else:
        content = base64.b64decode(editor.run(script, base64.b64encode(picture(UPRIGHT)).decode(), kind))
    assert editor.load(content).calibrate().click(UPRIGHT, head, 0.3).worst_miss() < 0.01
    assert editor.confirm().duty == pytest.approx(40, abs=0.5)


def test_a_failed_trace_and_bad_marks_are_explained(editor):
    editor.load(picture(UPRIGHT)).calibrate().mouse(editor.spot(UPRIGHT.place(0.8, 0.93)))
    assert "No curve" in editor.says
    editor.press("Place points by hand")
    for flow in (0.3, 0.5, 0.8):
        editor.click(UPRIGHT, head, flow)
    assert "short of zero flow" in editor.says
    assert editor.can_confirm
    assert "Flow mark 2" in editor.fill(B="x").says
    assert not editor.can_confirm


def test_a_line_unlike_a_pumps_needs_vouching_for(editor):
    editor.load(picture(UPRIGHT)).calibrate().control("hand").click()
    for flow, share in ((0.1, 0.9), (0.3, 0.4), (0.5, 0.85), (0.7, 0.3), (0.9, 0.1)):
        editor.wait().mouse(editor.spot(UPRIGHT.place(flow, share)))
    assert not editor.can_confirm
    editor.find(".drawing-dialog .notice.danger button").click()
    assert editor.wait().can_confirm


def test_a_photo_is_marked_by_hand_in_perspective(editor):
    photo = Sheet(project=photographed).grid(8, 8).curve(head)
    editor.load(picture(photo)).calibrate()
    assert editor.control("hand").is_selected()
    for letter, corner in zip("DBCA", [(0, 1), (1, 0), (0, 0), (0, 0)], strict=True):
        editor.drag(letter, photo.place(*corner))
    for flow in (0, 0.25, 0.5, 0.7, 0.9):
        editor.click(photo, head, flow)
    assert editor.worst_miss() > 0.01
    editor.control("corner").click()
    assert editor.wait().drag("E", photo.place(1, 1)).worst_miss() < 0.005
    assert editor.confirm().duty == pytest.approx(40, abs=0.4)


def test_by_keyboard_alone(editor):
    editor.load(picture(UPRIGHT)).keys("0", Keys.TAB, "80", Keys.TAB, "m³/h", Keys.TAB)
    editor.keys("0", Keys.TAB, "40").select("value-unit", "m")
    while editor.driver.switch_to.active_element != editor.handle("cursor"):
        editor.keys(Keys.TAB, held=Keys.SHIFT)
    rise = editor.centre("cursor")[1] - editor.spot(UPRIGHT.place((260 - 60.3) / 430, head(0.464)))[1]
    editor.keys(Keys.UP * round(rise / 10), held=Keys.SHIFT).keys(Keys.ENTER)
    traced = editor.readings()
    assert editor.worst_miss() < 0.01

    editor.keys(Keys.TAB * 2)
    assert editor.driver.switch_to.active_element.accessible_name == "Mark B, flow: 80 m³/h"
    assert editor.keys(Keys.LEFT * 4).readings()[-1][0] > traced[-1][0] + 0.2
    assert editor.keys(Keys.ENTER).readings() == traced

    editor.keys(Keys.TAB * 4)
    assert editor.find(".drawing-magnifier").is_displayed()
    step = editor.keys(Keys.UP).readings()[1][1] - traced[1][1]
    assert step > 0
    assert editor.keys(Keys.UP, held=Keys.SHIFT).readings()[1][1] - traced[1][1] == pytest.approx(
        11 * step, rel=0.15
    )
    assert editor.keys("z", held=Keys.CONTROL).readings() == traced
    assert editor.keys(Keys.DELETE).readings() == [traced[0], *traced[2:]]
    editor.control("hand").send_keys(Keys.SPACE)
    editor.handle("cursor").send_keys(Keys.ENTER)
    assert len(editor.wait().readings()) == len(traced)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_by_touch_on_a_phone(phone, theme):
    phone.run("document.documentElement.dataset.theme = arguments[0]", theme)
    phone.load(picture(UPRIGHT)).calibrate()
    phone.touch("Start", phone.spot(UPRIGHT.place(0.3, head(0.3)))).touch("End")
    wait_for(lambda: phone.can_confirm, "the trace")
    traced = phone.readings()
    assert phone.worst_miss() < 0.01
    assert axe_findings(phone.driver) == {}
    assert phone.find(".drawing-dialog").get_property("scrollWidth") <= 375
    assert phone.is_in_view(".drawing-dialog .primary")

    last = f"point-{len(traced) - 1}"
    x, y = phone.centre(last)
    phone.touch("Start", (x + 12, y - 12)).touch("Move", (x + 12, y - 42))
    wait_for(lambda: phone.centre(last) == pytest.approx([x, y - 30], abs=1), "the point to follow")
    assert phone.find(".drawing-magnifier").is_displayed()
    phone.touch("End").wait()
    assert phone.press("Remove point").wait().readings() == traced[:-1]

    def width():
        return phone.centre("B")[0] - phone.centre("A")[0]

    before, (x, y) = width(), phone.spot(UPRIGHT.place(0.7, 0.9))
    phone.touch("Start", (x - 20, y), (x + 20, y)).touch("Move", (x - 40, y), (x + 40, y)).touch("End")
    wait_for(lambda: width() == pytest.approx(2 * before, rel=0.02), "the pinch")
    left = phone.centre("A")[0]
    phone.touch("Start", (x, y)).touch("Move", (x - 40, y)).touch("End")
    wait_for(lambda: phone.centre("A")[0] == pytest.approx(left - 40, abs=1), "the pan")
    assert phone.readings() == traced[:-1]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"%PDF-1.7\n" + bytes(900), "damaged"),
        (lambda: ONE_PUMP + bytes(MAX_PDF_BYTES), "MB"),
        (lambda: picture(UPRIGHT)[:20], "damaged"),
        (lambda: png(9000, 8000, [bytes(36_000)]), "9000 by 8000"),
        (lambda: ONE_PUMP, "This replaces the present curve"),
    ],
    ids=["damaged PDF", "large PDF", "damaged picture", "large picture", "cancelled"],
)
def test_a_refused_or_cancelled_drawing_leaves_the_curve_as_it_was(editor, make, cause):
    assert cause in editor.load(make()).says
    editor.press("Cancel")
    assert (editor.says, editor.value("curve[0].head"), editor.duty) == ("", "13.5", pytest.approx(20))


def test_nothing_is_loaded_before_a_drawing_and_nothing_is_sent(editor, server):
    def loaded():
        return editor.run("return performance.getEntriesByType('resource').map((e) => e.name)")

    try:
        own = Editor(editor.driver, server.url, editor.folder).visit()
        assert [url for url in loaded() if re.search("js/drawing/|pdf", url)] == []
        own.load(picture(UPRIGHT)).press("Cancel")
        assert [url for url in loaded() if re.search("pdfjs|assets/pdf/", url)] == []
        wait_for_offline(own.driver, "ready")
        server.stop()
        assert own.load(ONE_PUMP).confirm().duty == pytest.approx(40, abs=0.1)
        paths = [url.removeprefix(server.url) for url in loaded() if not url.startswith("blob:")]
        assert any("pdfjs" in path for path in paths)
        assert [path for path in paths if not (server.folder / path).is_file()] == []
    finally:
        editor.visit()


def test_in_the_single_file(editor, dist):
    try:
        single = Editor(editor.driver, (dist / "pumpcalc.html").as_uri(), editor.folder).visit()
        assert single.load(ONE_PUMP).confirm().duty == pytest.approx(40, abs=0.1)
    finally:
        editor.visit()
