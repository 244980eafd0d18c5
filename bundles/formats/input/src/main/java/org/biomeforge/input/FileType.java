package org.biomeforge.input;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;

/** What a file is, judged by its content, since people rename files and pass the wrong ones. */
public enum FileType {
    PNG("a PNG picture", "\u0089PNG\r\n"),
    JPEG("a JPEG picture", "\u00FF\u00D8\u00FF"),
    GIF("a GIF picture", "GIF8[79]a"),
    BMP("a BMP picture", "BM.{12}[\\x0C\\x10\\x28\\x34\\x38\\x40\\x6C\\x7C]\\x00{3}"),
    WEBP("a WebP picture", "RIFF.{4}WEBP"),
    TIFF("a TIFF picture", "II\\*\\x00|MM\\x00\\*"),
    HEIF("a HEIC or AVIF picture", "\\x00.{3}ftyp(?:hei[cx]|mif1|avif)"),
    PHOTOSHOP("a Photoshop document", "8BPS\\x00"),
    GIMP("a GIMP document", "gimp xcf "),
    ASEPRITE("an Aseprite document", ".{3}\\x00\u00E0\u00A5"),
    GLB("a glTF model", "glTF.\\x00{3}"),
    ZIP("a zip archive", "PK(?:\\x03\\x04|\\x05\\x06)"),
    GZIP("a gzip archive", "\\x1F\u008B"),
    SEVEN_ZIP("a 7z archive", "7z\u00BC\u00AF"),
    RAR("a RAR archive", "Rar!\\x1A\\x07"),
    PDF("a PDF document", "%PDF-[0-9]"),
    RTF("a rich text document", "\\{\\\\rtf1"),
    LFS_POINTER("a Git LFS pointer", "version https://git-lfs"),
    XML("an XML file"),
    JSON("a JSON file"),
    /** Of no kind that is known here. */
    BINARY("a binary file"),
    /** Any other text, in any encoding. An empty file is text too. */
    TEXT("a text file");

    private static final int SIGNATURE_BYTES = 32;
    private static final int HEAD_BYTES = 16_384;
    private static final Pattern JSON_OBJECT = Pattern.compile("\\{[ \t\r\n]*+\"[^\"\r\n]*+\"[ \t\r\n]*+:");
    private static final Pattern XML_PROLOG = Pattern.compile("<\\?xml|<!DOCTYPE |<!doctype ");
    private static final Pattern XML_MARKUP = Pattern.compile(
            "<!--.*?-->|<([A-Za-z_][A-Za-z0-9_:.-]*+)(>|[ \t\r\n]++[A-Za-z_][A-Za-z0-9_:.-]*+ *= *[\"']|.)",
            Pattern.DOTALL);

    private static final Pattern BIOME_ID = Pattern.compile("^id: +[^ \r\n]", Pattern.MULTILINE);
    private static final Pattern BIOME_TILES = Pattern.compile("^(?:tiles|extends):", Pattern.MULTILINE);

    private final String description;
    private final Pattern signature;

    FileType(String description) {
        this(description, "(?!)");
    }

    /** @param signature matches the first bytes, each taken as a character */
    FileType(String description, String signature) {
        this.description = description;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    public static FileType of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        for (FileType type : values()) {
            if (type.signature.matcher(start).lookingAt()) {
                return type;
            }
        }
        String head = head(bytes);
        if (isBinary(head)) {
            return BINARY;
        }
        if (!rootOf(head).isEmpty() || XML_PROLOG.matcher(head).lookingAt()) {
            return XML;
        }
        return JSON_OBJECT.matcher(head).lookingAt() || isWholeJson(head, bytes) ? JSON : TEXT;
    }

    /** The name of an XML file's root element, in lower case; empty for any other file. */
    public static String xmlRoot(byte[] bytes) {
        return of(bytes) == XML ? rootOf(head(bytes)) : "";
    }

    /** Whether it is text with the keys of a biome, which would otherwise pass for a grid of letters. */
    static boolean isBiomeYaml(byte[] bytes) {
        String text = of(bytes) == TEXT ? Text.decode(bytes) : "";
        return BIOME_ID.matcher(text).find() && BIOME_TILES.matcher(text).find();
    }

    /** What the file is, for people: "a BMP picture", or "a Tiled tileset". */
    public static String describe(byte[] bytes) {
        return switch (xmlRoot(bytes)) {
            case "" -> bytes.length == 0 ? "an empty file" : describeOther(bytes);
            case "map" -> "a Tiled map";
            case "tileset" -> "a Tiled tileset";
            case "set" -> "a tileset in XML";
            case "svg" -> "an SVG drawing";
            case "html" -> "a web page";
            default -> "an XML file whose root is <" + xmlRoot(bytes) + ">";
        };
    }

    private static String describeOther(byte[] bytes) {
        if (isBiomeYaml(bytes)) {
            return "a biome";
        }
        FileType type = of(bytes);
        String json = type == JSON ? Text.decode(bytes) : "";
        if (json.contains("\"tilewidth\"")) {
            return json.contains("\"layers\"") ? "a Tiled map in JSON" : "a Tiled tileset in JSON";
        }
        return json.contains("\"palette\"") && json.contains("\"cells\"") ? "a saved map" : type.description;
    }

    /**
     * How every reader refuses a file of another type: "a.png: this is a zip archive, not a sketch".
     *
     * @param wanted with its article, and any advice after it
     */
    public static InputException refusal(String name, byte[] bytes, String wanted) {
        return new InputException(Place.of(name), "this is " + mismatch(bytes, wanted));
    }

    /** Such as "a WebP picture, not a biome", with any cure. */
    static String mismatch(byte[] bytes, String wanted) {
        return describe(bytes) + ", not " + wanted + of(bytes).cure();
    }

    /** Whether it is a picture that Biomeforge can decode. */
    public boolean isReadablePicture() {
        return this == PNG || this == JPEG || this == GIF || this == BMP;
    }

    /** Whether it is plain text, XML or JSON. */
    public boolean isText() {
        return this == TEXT || this == XML || this == JSON;
    }

    private String cure() {
        return switch (this) {
            case WEBP, TIFF, HEIF, PHOTOSHOP, GIMP, ASEPRITE -> "; to use it as a picture, export it as PNG";
            case GZIP, SEVEN_ZIP, RAR -> "; unpack it first";
            case RTF -> "; save it as plain text";
            case LFS_POINTER -> "; fetch the real file with 'git lfs pull'";
            default -> "";
        };
    }

    private static String head(byte[] bytes) {
        String text = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
        return text.replaceFirst("^[ \t\r\n]++", "");
    }

    /** Text may hold a stray control character, or end in the zeros that a crash leaves, but it holds few. */
    private static boolean isBinary(String head) {
        int end = head.length();
        while (end > 1 && head.charAt(end - 1) == 0) {
            end--;
        }
        int controls = 0;
        for (int index = 0; index < end; index++) {
            char character = head.charAt(index);
            controls += character < ' ' && "\t\n\f\r\u001A".indexOf(character) < 0 ? 1 : 0;
        }
        return controls * 20 > end;
    }

    /** A drawing may start with "<a>", so a bare tag counts only after a prolog, or if another tag follows it. */
    private static String rootOf(String head) {
        boolean declared = XML_PROLOG.matcher(head).lookingAt();
        Matcher markup = XML_MARKUP.matcher(head);
        while (head.startsWith("<") && markup.find()) {
            String name = markup.group(1);
            if (name != null) {
                boolean hasAttribute = markup.group(2).length() > 1;
                boolean closed = markup.group(2).equals(">") && head.contains("</");
                return declared || hasAttribute || closed ? name.toLowerCase(Locale.ROOT) : "";
            }
        }
        return "";
    }

    /** A drawing may start with a bracket too, so a list or an empty object has to be valid to its end. */
    private static boolean isWholeJson(String head, byte[] bytes) {
        if (!head.startsWith("[") && !head.startsWith("{")) {
            return false;
        }
        try (JsonReader json = new JsonReader(new StringReader(Text.decode(bytes)))) {
            json.setStrictness(Strictness.STRICT);
            json.skipValue();
            // This throws if anything follows the value.
            json.peek();
            return true;
        } catch (IOException invalid) {
            return false;
        }
    }
}
