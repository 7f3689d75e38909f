package dev.extant.math;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.extant.math.linear.Field;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** HotSpot ignores a directive that names nothing, so after a rename only the speed would tell. */
class CompilerDirectivesTest {
    /** Each method as a directive spells it, such as {@code dev/extant/math/linear/Field.reduce}. */
    private static final List<String> METHODS = new ClassFileImporter()
            .importUrl(Field.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                    .map(JavaClass::getMethods)
                    .flatMap(Set::stream)
                    .map(method -> method.getOwner().getName().replace('.', '/') + "." + method.getName())
                    .toList();

    private static List<String> patterns(String pointer) throws IOException {
        try (InputStream in = CompilerDirectivesTest.class.getResourceAsStream("/compiler-directives.json")) {
            return new JsonMapper()
                    .readTree(in)
                    .valueStream()
                    .flatMap(directive -> directive.at(pointer).valueStream())
                    .map(pattern -> pattern.stringValue().replaceFirst("^-", ""))
                    .toList();
        }
    }

    private static List<String> matches(String pattern) {
        Pattern glob = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
        return METHODS.stream().filter(glob.asMatchPredicate()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/match", "/c2/inline"})
    void everyPatternNamesAMethod(String pointer) throws IOException {
        assertThat(patterns(pointer))
                .filteredOn(pattern -> pattern.startsWith("dev/"))
                .hasSizeGreaterThan(1)
                .allSatisfy(pattern -> assertThat(matches(pattern)).as(pattern).isNotEmpty());
    }

    @Test
    void bothEnginesAreCovered() throws IOException {
        Set<String> covered = patterns("/match").stream()
                .flatMap(pattern -> matches(pattern).stream())
                .collect(Collectors.toSet());
        for (String folder :
                List.of("tuned", "steenrod", "groebner", "resolution/work", "linear/rows", "linear/packed")) {
            assertThat(matches("dev/extant/math/" + folder + "/*"))
                    .as(folder)
                    .isNotEmpty()
                    .allMatch(covered::contains);
        }
    }
}
