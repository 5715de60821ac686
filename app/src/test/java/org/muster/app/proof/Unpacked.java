package org.muster.app.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Sha256;
import org.muster.storage.log.StoredJson;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Forgery;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** An archive's files in memory, to be read, or changed and packed again. */
final class Unpacked {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    Unpacked(byte[] archive) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    Map<String, byte[]> files() {
        return files;
    }

    List<String> sheets() {
        return files.keySet().stream().filter(path -> path.endsWith(".pdf")).toList();
    }

    String text(String path) {
        return new String(files.get(path), UTF_8);
    }

    List<String> lines(String path) {
        return text(path).lines().toList();
    }

    List<Checkpoint> checkpoints() {
        return lines("checkpoints.jsonl").stream()
                .map(line -> StoredJson.MAPPER.readValue(line, Checkpoint.class))
                .toList();
    }

    Unpacked with(String path, List<String> lines) {
        files.put(
                path,
                lines.stream()
                        .map(line -> line + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        return this;
    }

    /** With a manifest that fits the files as they now are, and the old signature. */
    Unpacked listedAgain() {
        ObjectNode manifest = (ObjectNode) JsonMapper.shared().readTree(files.get("manifest.json"));
        List<String> events = lines("events.jsonl");
        manifest.put("position", events.size()).put("hash", Forgery.hashOf(events.get(events.size() - 1)));
        ArrayNode items = manifest.putArray("files");
        files.forEach((path, bytes) -> {
            if (!path.startsWith("manifest.")) {
                items.addObject().put("path", path).put("bytes", bytes.length).put("sha256", Sha256.of(bytes));
            }
        });
        return with("manifest.json", List.of(manifest.toString()));
    }

    Unpacked withManifestSignedBy(ServerKey key) {
        files.put("public-key.pem", key.signer().pem().getBytes(UTF_8));
        listedAgain();
        files.put("manifest.sig", key.sign(files.get("manifest.json")));
        return this;
    }

    /** The best that a forger can do: every checkpoint and the manifest, under a key of their own. */
    Unpacked allSignedBy(ServerKey key) {
        List<Checkpoint> forged = Forgery.signedAgain(checkpoints(), lines("events.jsonl"), key);
        return with(
                        "checkpoints.jsonl",
                        forged.stream()
                                .map(StoredJson.MAPPER::writeValueAsString)
                                .toList())
                .withManifestSignedBy(key);
    }

    Path packIn(Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "archive", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> each : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey()));
                zip.write(each.getValue());
            }
        }
        return file;
    }
}
