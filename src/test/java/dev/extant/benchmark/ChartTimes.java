package dev.extant.benchmark;

import dev.extant.page.Browser;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Times a chart in the browser: until it is first painted, and then each frame while keys pan and zoom it. */
final class ChartTimes {
    private static final String APPEAR = """
            const [done] = arguments;
            const look = () => /[1-9]\\d* lines/.test(document.querySelector("canvas")?.ariaLabel)
                ? requestAnimationFrame(() => setTimeout(() => done(performance.now()))) : setTimeout(look, 10);
            look();""";

    private static final String MOVE = """
            const [keys, done] = arguments;
            const times = [];
            const step = () => {
              times.push(performance.now());
              if (times.length > keys.length) return done(times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b));
              document.querySelector("canvas").dispatchEvent(new KeyboardEvent("keydown", {key: keys[times.length - 1]}));
              requestAnimationFrame(step);
            };
            requestAnimationFrame(step);""";

    private ChartTimes() {}

    static void print(Browser browser, String url, int k) {
        // From the whole chart in to where every dot is named, across it, and out again.
        List<String> keys = Stream.of(
                        "0 1",
                        "ArrowRight 8",
                        "+ 4",
                        "ArrowRight 20",
                        "ArrowUp 4",
                        "+ 6",
                        "ArrowRight 40",
                        "- 10",
                        "ArrowLeft 8")
                .map(move -> move.split(" ", -1))
                .flatMap(move -> Collections.nCopies(Integer.parseInt(move[1]), move[0]).stream())
                .toList();
        for (String visit : List.of("first", "second")) {
            browser.driver.get("about:blank");
            browser.driver.get(url);
            Number appeared = (Number) browser.driver.executeAsyncScript(APPEAR);
            List<?> frames = (List<?>) browser.driver.executeAsyncScript(MOVE, keys);
            System.out.printf(
                    "t ≤ %d, %s visit: the chart appears in %.2f s; a frame takes %.0f ms, and %.0f ms at most%n",
                    k,
                    visit,
                    appeared.doubleValue() / 1000,
                    ((Number) frames.get(frames.size() / 2)).doubleValue(),
                    ((Number) frames.get(frames.size() - 1)).doubleValue());
        }
    }
}
