import { setUpDuel } from "./duel.ts";
import { byId } from "./page/dom.ts";
import { setUpRace } from "./race.ts";
import { setUpStops } from "./stops/panel.ts";
import { setUpTeams } from "./teams/panel.ts";

setUpRace();
void setUpStops();
void setUpTeams();
setUpDuel();
// The package is served beside the page, so this line works wherever the page is.
byId("install").textContent = `npm install ${new URL("lambdaperm.tgz", location.href)}`;

// A pasted address that differs only in its settings does not load the page again by itself.
addEventListener("hashchange", () => location.reload());
