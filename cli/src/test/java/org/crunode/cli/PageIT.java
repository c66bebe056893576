package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in a browser. Each probe acts as a user does, and says what it then sees. */
class PageIT {
  private static final String SMALL = "--field 431 --supersingular --degree 2";

  private static final String TOOLS =
      """
      const seen = [], say = (...words) => seen.push(words.join(" "));
      const all = query => [...document.querySelectorAll(query)];
      const vertex = text => all("[data-vertex]").find(v => v.querySelector("text").textContent === text);
      const between = (a, b) => all(`[data-ends="${vertex(a).dataset.vertex} ${vertex(b).dataset.vertex}"]`);
      const joining = (a, b) => [...between(a, b), ...between(b, a)];
      const under = (path, share) => {
        const p = path.getPointAtLength(path.getTotalLength() * share).matrixTransform(path.getScreenCTM());
        return document.elementFromPoint(p.x, p.y);
      };
      const click = element => element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      const press = key => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      const heading = () => all("#details h2").map(h => h.textContent).sort().join("; ");
      const box = () => all("main > svg")[0].getAttribute("viewBox");
      const find = text => { all("input")[0].value = text; all("form")[0].requestSubmit(); };
      """;

  @TempDir Path folder;

  private List<String> probe(String options, int width, String probe) throws Exception {
    Run.assumeInstalled("chromium");
    Files.writeString(
        folder.resolve("page.html"),
        Run.shell(folder, "./crunode graph --format html " + options).out()
            + "<script>(async () => {"
            + TOOLS
            + "try {"
            + probe
            + "} catch (e) { say(e.stack); } document.documentElement.textContent = '|' + seen.join('|') + '|'; })()</script>");
    Run run =
        Run.shell(
            folder,
            "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                + " --disable-component-update --disable-sync --user-data-dir=profile --virtual-time-budget=20000 --window-size="
                + width
                + ",800"
                + " $([ \"$(id -u)\" = 0 ] && echo --no-sandbox) --dump-dom \"file://$PWD/page.html\"");
    List<String> pieces = List.of(run.out().split("\\|", -1));
    return pieces.subList(1, pieces.size() - 1);
  }

  @Test
  void edgesAreSeenAndNamedByTheirEnds() throws Exception {
    String probe =
        """
        for (const [a, b] of [["316", "14w+372"], ["316", "417w+386"], ["14w+372", "417w+386"]]) {
          say(joining(a, b).map(line => under(line.firstChild, 0.5).parentNode === line));
        }
        click(under(joining("189", "150")[0].firstChild, 0.2));
        say(heading());
        click(vertex("105w+36").querySelector("text"));
        say(heading(), all("#details dt button").length > 0);
        const heads = lines => lines.filter(line => {
          const r = line.querySelector("polygon").getBoundingClientRect();
          return document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2).closest("[data-line]");
        }).length;
        say(heads(between("0", "125")), "out,", heads(between("125", "0")), "back, legend", all("#legend polygon").length);
        """;
    assertThat(probe(SMALL, 1200, probe))
        .containsExactly(
            "true",
            "true",
            "true",
            "Isogeny from 150 to 189; Isogeny from 189 to 150",
            "Vertex 105w+36 true",
            "3 out, 1 back, legend 1");
  }

  @Test
  void thePictureIsSavedAndPrinted() throws Exception {
    String probe =
        """
        const saved = id => new Promise(done => {
          HTMLAnchorElement.prototype.click = function () { done(this.href); };
          document.getElementById(id).click();
        });
        const svg = new DOMParser().parseFromString(decodeURIComponent((await saved("svg")).split(",")[1]), "image/svg+xml");
        say(svg.querySelectorAll("[data-vertex]").length, svg.querySelectorAll("#legend").length);
        const png = await saved("png");
        say(png.slice(0, 14), png.length > 50000);
        [...document.styleSheets[0].cssRules].find(rule => rule.conditionText === "print").media.mediaText = "all";
        say(all("aside")[0].getBoundingClientRect().top >= all("main > svg")[0].getBoundingClientRect().bottom);
        """;
    assertThat(probe(SMALL, 1200, probe)).containsExactly("37 1", "data:image/png true", "true");
  }

  @Test
  void aNarrowWindowAndTheKeyboardServe() throws Exception {
    String probe =
        """
        const first = box();
        say(["+", "ArrowLeft"].map(key => { const before = box(); press(key); return box() !== before; }));
        const zoomed = box();
        document.body.style.width = "390px";
        dispatchEvent(new Event("resize"));
        const { width, height } = all("main > svg")[0].getBoundingClientRect();
        say(width, height > 300, box() === zoomed);
        press("0");
        say(box() === first);
        vertex("125").focus();
        press("Enter");
        press("/");
        say(heading(), document.activeElement.tagName);
        """;
    assertThat(probe(SMALL, 600, probe))
        .containsExactly("true,true", "390 true true", "true", "Vertex 125 INPUT");
  }

  @Test
  void aLargeGraphOpensSmallAndGrows() throws Exception {
    String probe =
        """
        const drawn = () => all("[data-vertex]").length;
        say(data.vertices.length, drawn() < 30, vertex(data.vertices[0].label).getBoundingClientRect().height > 12);
        const far = data.vertices.at(-1);
        find(far.j);
        say(heading() === "Vertex " + far.label, all("#details nav button").length > 1);
        const before = drawn();
        all("#details nav button")[0].click();
        say(drawn() > before);
        find("nothing");
        say(document.getElementById("status").textContent.slice(0, 9));
        """;
    assertThat(probe("--field 12007 --supersingular --degree 3", 1200, probe))
        .containsExactly("1001 true true", "true true", "true", "No vertex");
    assertThat(probe("--field 59999 --supersingular --degree 2 --radius 13", 1200, probe))
        .endsWith("true true", "true", "No vertex");
  }

  @Test
  void theCraterTheGivenCurveAndTheDegreesAreMarked() throws Exception {
    String fills =
        """
        const fill = v => v.querySelector("rect").getAttribute("fill");
        const crater = all("#legend > g").find(row => row.textContent === "crater");
        const labels = test => all("[data-vertex]").filter(test).map(v => v.querySelector("text").textContent);
        say(labels(v => fill(v) === fill(crater)), labels(v => v.querySelectorAll("rect").length === 2));
        """;
    assertThat(probe("--field 1033 --j 171 --degree 2", 1200, fills)).containsExactly("695 171");
    String pens =
        """
        for (const name of ["stroke", "stroke-dasharray"]) {
          say(new Set(all("[data-line]").map(line => line.firstChild.getAttribute(name))).size);
        }
        """;
    assertThat(probe("--field 419 --curve '[1,0]' --degree 3,5,7", 1200, pens))
        .containsExactly("3", "3");
  }
}
