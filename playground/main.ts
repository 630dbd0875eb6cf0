import { setUpDuel } from "./duel.ts";
import { setUpRace } from "./race.ts";
import { setUpTour } from "./tour.ts";

setUpRace();
setUpTour();
setUpDuel();

// A pasted address that differs only in its settings does not load the page again by itself.
addEventListener("hashchange", () => location.reload());
