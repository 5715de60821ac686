import { beforeEach } from "vitest";
import english from "./en";
import { installMessages } from "./messages";

const speakEnglish = () => installMessages(english, "en");

speakEnglish();
beforeEach(speakEnglish);
