package org.lambdaplan.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns bytes into text whose lines end in a line feed, whatever saved them. */
public final class Decoder {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> CODE_PAGES = Stream.of(
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "windows-1255",
                    "windows-1256",
                    "windows-1257",
                    "GBK",
                    "windows-31j",
                    "x-windows-949",
                    "Big5",
                    "x-MacRoman",
                    "IBM850")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml[^>]{0,80}encoding=[\"']([A-Za-z][\\w.-]{0,40})");
    private static final Pattern FOREIGN_WORD = Pattern.compile("\\p{Alpha}{0,20}[^\\x00-\\x7F]\\p{L}{0,20}");

    private Decoder() {}

    /** Where the code page is open, the one that spells the most of {@code expectedNames} is taken. */
    public static String decode(Reading reading, byte[] content, Collection<String> expectedNames) {
        String text = characters(reading, content, expectedNames)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return withoutCodeFence(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** For content that is too long to decode at once. Empty where it is not text. */
    static Optional<Charset> charset(Reading reading, Content content, Collection<String> expectedNames) {
        byte[] start = content.start(reading, SAMPLE_BYTES);
        Optional<Charset> marked = unicodeMark(start);
        if (marked.isPresent() || sample(start, WESTERN).indexOf(0) >= 0) {
            return marked;
        }
        return reading.option("encoding")
                .map(Charset::forName)
                .or(() -> blockThatIsNotUtf8(reading, content)
                        .map(block -> codePage(block, expectedNames).orElseGet(() -> {
                            western(reading, block, !expectedNames.isEmpty());
                            return WESTERN;
                        })))
                .or(() -> Optional.of(UTF_8));
    }

    private static Optional<byte[]> blockThatIsNotUtf8(Reading reading, Content content) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer block = ByteBuffer.allocate(SAMPLE_BYTES);
        CharBuffer decoded = CharBuffer.allocate(SAMPLE_BYTES);
        try (ReadableByteChannel in = Channels.newChannel(content.opener().open())) {
            while (in.read(block) >= 0) {
                if (decoder.decode(block.flip(), decoded.clear(), false).isError()) {
                    return Optional.of(Arrays.copyOf(block.array(), block.limit()));
                }
                block.compact();
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw Reading.unreadable(reading.file(), failure);
        }
    }

    private static String characters(Reading reading, byte[] content, Collection<String> expectedNames) {
        Optional<Charset> stated =
                unicodeMark(content).or(() -> reading.option("encoding").map(Charset::forName));
        if (stated.isPresent()) {
            return strictly(content, stated.get())
                    .orElseThrow(() -> reading.file()
                            .error("the text is not valid " + stated.get()
                                    + ": the file is damaged, or in another encoding"));
        }
        return strictly(content, UTF_8)
                .or(() -> declared(content).flatMap(charset -> strictly(content, charset)))
                .or(() -> codePage(content, expectedNames).flatMap(charset -> strictly(content, charset)))
                .orElseGet(() -> western(reading, content, !expectedNames.isEmpty()));
    }

    /** A byte-order mark, or the zero bytes that plain letters have in UTF-16. */
    private static Optional<Charset> unicodeMark(byte[] content) {
        int start = content.length < 4 ? -1 : ByteBuffer.wrap(content).getInt();
        if (start == 0xFFFE0000 || start == 0xFEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Optional<Charset> declared(byte[] content) {
        Matcher declaration = DECLARED.matcher(sample(content, WESTERN));
        return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1)))
                : Optional.empty();
    }

    private static Optional<Charset> codePage(byte[] content, Collection<String> expectedNames) {
        List<String> telling = expectedNames.stream()
                .filter(name -> name.chars().anyMatch(letter -> letter > '~'))
                .map(Texts::folded)
                .toList();
        Charset best = null;
        long most = 0;
        for (Charset codePage :
                Stream.concat(Stream.of(UTF_8), CODE_PAGES.stream()).toList()) {
            long spelt = telling.stream()
                    .filter(Texts.folded(sample(content, codePage))::contains)
                    .count();
            if (spelt > most) {
                best = codePage;
                most = spelt;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Keeps what is valid UTF-8, because files edited on two systems mix the two. */
    private static String western(Reading reading, byte[] content, boolean namesAreChecked) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(content.length);
        while (decoder.decode(in, out, true).isError()) {
            int at = in.position();
            if (!namesAreChecked && at + 2 < content.length && content[at + 1] < 0 && content[at + 2] < 0) {
                int line = 1
                        + (int) out.flip()
                                .chars()
                                .filter(letter -> letter == '\n')
                                .count();
                throw reading.line(line)
                        .error("this is neither UTF-8 nor Western European text: save it as UTF-8"
                                + (reading.takesOptions
                                        ? ", or name its code page, as in " + Reading.hint("encoding", "windows-1251")
                                        : ""));
            }
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        String text = out.flip().toString();
        reading.codePageGuessed = true;
        Matcher example = FOREIGN_WORD.matcher(text);
        reading.warn("the text is not UTF-8, and was read as windows-1252. If "
                + Texts.quoted(example.find() ? example.group() : "") + " is misspelt, name the code page, as in "
                + Reading.hint("encoding", "windows-1250"));
        return text;
    }

    private static Optional<String> strictly(byte[] content, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(content)).toString());
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }

    private static String sample(byte[] content, Charset charset) {
        return new String(content, 0, Math.min(content.length, SAMPLE_BYTES), charset);
    }

    /** The fence's first line stays as an empty one, so that line numbers hold. */
    private static String withoutCodeFence(String text) {
        int start = text.indexOf('\n');
        int end = text.lastIndexOf("\n```");
        return text.startsWith("```") && end > 0 && text.substring(end + 4).isBlank()
                ? text.substring(start, end)
                : text;
    }
}
