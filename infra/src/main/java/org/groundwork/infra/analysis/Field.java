package org.groundwork.infra.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A value in a JSON file, which knows its own path, so that every refusal names the place. */
record Field(String path, JsonNode node) {
    private static final long LARGEST = 4 << 20;

    /**
     * Reads a problem, alone or under the key {@code problem} of a reference case, and prefixes any refusal by the
     * reader with the file's name.
     */
    static <T> T read(Path file, Function<Field, T> reader) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("是文件夹，不是 JSON 文件", "is a folder, not a JSON file");
            }
            byte[] bytes;
            try (InputStream in = Files.newInputStream(file)) {
                bytes = in.readNBytes((int) LARGEST + 1);
            }
            if (bytes.length > LARGEST) {
                throw new InputException("文件超过 4 MiB", "the file is over 4 MiB");
            }
            JsonNode root = parse(bytes);
            return reader.apply(root.has("problem") ? new Field("problem", root.get("problem")) : new Field("", root));
        } catch (InputException refused) {
            throw new InputException("%s：%s", "%s: %s", file, refused.reason());
        }
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build()
                    .readTree(bytes);
        } catch (JacksonException broken) {
            TokenStreamLocation at = broken.getLocation();
            throw new InputException(
                    "第 %s 行第 %s 列不是有效的 JSON（应为 UTF-8 或 UTF-16）：%s",
                    "line %s, column %s is not valid JSON in UTF-8 or UTF-16: %s",
                    at == null ? 1 : at.getLineNr(),
                    at == null ? 1 : at.getColumnNr(),
                    broken.getOriginalMessage());
        }
    }

    boolean absent() {
        return node.isMissingNode() || node.isNull();
    }

    Field get(String key) {
        return new Field(path.isEmpty() ? key : path + "." + key, node.path(key));
    }

    /** An object with no keys but these: a misspelt one would otherwise be dropped in silence. */
    Field object(String... keys) {
        if (!node.isObject()) {
            throw wrong("一个对象", "an object");
        }
        for (String key : node.propertyNames()) {
            if (!Arrays.asList(keys).contains(key)) {
                throw new InputException(
                        "%s 不是可用的键；可用的有 %s",
                        "%s is not a known key; the keys are %s", get(key).path, String.join(", ", keys));
            }
        }
        return this;
    }

    List<Field> list() {
        if (!node.isArray()) {
            throw wrong("一个数组", "an array");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(path + "[" + i + "]", node.get(i)))
                .toList();
    }

    /** Empty if absent. */
    List<Field> optionalList() {
        return absent() ? List.of() : list();
    }

    double number() {
        if (!node.isNumber() || !(Math.abs(node.numberValue().doubleValue()) < 1e15)) {
            throw wrong("一个数", "a number");
        }
        return node.numberValue().doubleValue();
    }

    double number(double otherwise) {
        return absent() ? otherwise : number();
    }

    boolean flag() {
        if (!node.isBoolean()) {
            throw wrong("true 或 false", "true or false");
        }
        return node.booleanValue();
    }

    String text(String otherwise) {
        return absent() ? otherwise : node.isValueNode() ? node.asString() : node.toString();
    }

    /** One of the words; the first if absent. */
    String choice(String... words) {
        String word = text(words[0]);
        if (!Arrays.asList(words).contains(word)) {
            throw wrong(String.join("、", words) + " 之一", "one of " + String.join(", ", words));
        }
        return word;
    }

    /** An array of pairs, as the first and second number of each in turn. */
    double[] pairs() {
        return list().stream()
                .flatMap(pair -> {
                    if (pair.list().size() != 2) {
                        throw pair.wrong("两个数", "two numbers");
                    }
                    return pair.list().stream();
                })
                .mapToDouble(Field::number)
                .toArray();
    }

    /** Builds something from this field, and prefixes its refusal with the path. */
    <T> T naming(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InputException refused) {
            if (refused.reason().en().startsWith(path)) {
                throw refused;
            }
            throw new InputException("%s：%s", "%s: %s", path, refused.reason());
        }
    }

    InputException wrong(String zh, String en) {
        Text place = path.isEmpty() ? new Text("文件内容", "the file's content") : Text.verbatim(path);
        String found = node.toString();
        return absent()
                ? new InputException("缺少 %s：应为%s", "%s is missing: it must be %s", place, new Text(zh, en))
                : new InputException(
                        "%s 应为%s，却是 %s",
                        "%s must be %s, but is %s",
                        place,
                        new Text(zh, en),
                        found.length() > 40 ? found.substring(0, 40) + "…" : found);
    }
}
