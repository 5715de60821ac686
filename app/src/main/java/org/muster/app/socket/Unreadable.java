package org.muster.app.socket;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What can be told of a message that is too large or broken to parse. */
final class Unreadable {
    private static final Pattern COMMAND_ID = Pattern.compile("\"commandId\"\\s*:\\s*\"([A-Za-z0-9_-]{1,64})\"");

    private Unreadable() {}

    /** A stand-in with the command's id, if there is one: without it the sender would wait for an answer for ever. */
    static ObjectNode salvage(String text) {
        ObjectNode message = JsonMapper.shared().createObjectNode();
        Matcher id = COMMAND_ID.matcher(text);
        if (id.find()) {
            message.put("type", "command").putObject("command").put("commandId", id.group(1));
        }
        return message;
    }
}
