package dev.extant.service.http;

import dev.extant.service.problem.Problem;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.springframework.http.HttpStatus;

/** Decodes a file as editors save it: UTF-8, 16 or 32, with or without a byte-order mark. */
public final class UnicodeText {
    private UnicodeText() {}

    public static String decode(byte[] bytes) {
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
            long line = 1 + text.flip().chars().filter(c -> c == '\n').count();
            throw new Problem(
                            HttpStatus.BAD_REQUEST,
                            "The file is not " + charset.name() + " text at line " + line
                                    + ": it is cut off, binary, or in a legacy code page. Save it as UTF-8.")
                    .with("line", line);
        }
        String decoded = text.flip().toString();
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /** These files start with a mark or an ASCII character, so the places of the zero bytes tell. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000....")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("....0000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("(feff|00).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
