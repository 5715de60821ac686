package org.muster.app.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The steps under "Verifying" in docs/archive.md, with nothing of Muster's: only the JDK and a JSON parser. */
final class IndependentVerifier {
    private static final JsonMapper JSON = new JsonMapper();

    private IndependentVerifier() {}

    /** Returns the signer's fingerprint, or throws {@link SecurityException} with what is wrong. */
    static String verify(Path archive) throws IOException, GeneralSecurityException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                require(
                        entry.isDirectory()
                                || files.put(
                                                entry.getName(),
                                                zip.getInputStream(entry).readAllBytes())
                                        == null,
                        entry.getName());
            }
        }
        byte[] key = Base64.getMimeDecoder()
                .decode(new String(files.get("public-key.pem"), UTF_8).replaceAll("-----.*-----", ""));
        require(signed(key, files.get("manifest.json"), files.get("manifest.sig")), "manifest.sig");
        JsonNode manifest = JSON.readTree(files.get("manifest.json"));
        require(manifest.get("format").asInt() == 1, "format");
        String incident = manifest.get("incident").asString();

        Set<String> unlisted = new HashSet<>(files.keySet());
        for (JsonNode file : manifest.get("files")) {
            String path = file.get("path").asString();
            require(
                    unlisted.remove(path)
                            && sha256(files.get(path)).equals(file.get("sha256").asString()),
                    path);
        }
        require(unlisted.equals(Set.of("manifest.json", "manifest.sig")), "unlisted files");

        List<String> hashes = new ArrayList<>(List.of("0".repeat(64)));
        for (String line : lines(files.get("events.jsonl"))) {
            JsonNode event = JSON.readTree(line);
            int position = hashes.size();
            require(
                    event.get("incident").asString().equals(incident)
                            && event.get("position").asInt() == position
                            && event.get("previous").asString().equals(hashes.get(position - 1)),
                    "position " + position);
            hashes.add(sha256(line.getBytes(UTF_8)));
            if (event.get("type").asString().equals("RevisionIssued")) {
                String sheet = "revisions/%d-%s-%s-r%d.pdf"
                        .formatted(
                                position,
                                event.get("period").asString(),
                                event.get("list").asString(),
                                event.at("/data/revision").asInt());
                require(files.containsKey(sheet), sheet);
            }
        }
        int last = hashes.size() - 1;
        require(
                manifest.get("position").asInt() == last
                        && manifest.get("hash").asString().equals(hashes.get(last)),
                "the end");

        boolean endIsSigned = false;
        for (String line : lines(files.get("checkpoints.jsonl"))) {
            JsonNode checkpoint = JSON.readTree(line);
            int position = checkpoint.get("position").asInt();
            require(position <= last, "checkpoint " + position);
            String statement = String.join(
                            "\n",
                            "muster checkpoint 1",
                            incident,
                            "" + position,
                            hashes.get(position),
                            checkpoint.get("time").asString(),
                            checkpoint.get("occasion").asString())
                    + "\n";
            byte[] signer = Base64.getDecoder().decode(checkpoint.get("key").asString());
            require(
                    signed(
                            signer,
                            statement.getBytes(UTF_8),
                            Base64.getDecoder()
                                    .decode(checkpoint.get("signature").asString())),
                    "checkpoint " + position);
            endIsSigned |= position == last && Arrays.equals(signer, key);
        }
        require(endIsSigned, "the last checkpoint");
        return sha256(key);
    }

    private static List<String> lines(byte[] file) {
        return new String(file, UTF_8).lines().toList();
    }

    private static boolean signed(byte[] key, byte[] message, byte[] signature) throws GeneralSecurityException {
        Signature check = Signature.getInstance("Ed25519");
        check.initVerify(KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(key)));
        check.update(message);
        return check.verify(signature);
    }

    private static String sha256(byte[] bytes) throws GeneralSecurityException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new SecurityException(what);
        }
    }
}
