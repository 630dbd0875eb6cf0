import { describe, expect, test } from "vitest";
import { tablePlanner } from "../../helpers/tables.ts";

const planOf = tablePlanner();
const holds = async (table, flags, expected) =>
  expected instanceof RegExp
    ? expect(planOf(table, flags)).rejects.toThrow(expected)
    : expect(await planOf(table, flags)).toMatchObject(expected);

const PICK = "--reward 2 --capacity";
const PAIRS = { feasible: true, sets: ["Ada Ben", "Cy Di"] };

// prettier-ignore
describe.each(Object.entries({
  amounts: [
    ["name;gain;price / A;5;€ 12,50 / B;4;7,5 € / C;3;", `${PICK} price=12.5`, { value: -8 }],
    ["name,gain,load / A,5,400 kg / B,4,300 KG / C,1,-", `${PICK} load=500kg`, { value: -6 }],
    ["name,gain,load / A,5,400 kg / B,4,1.2 t", `${PICK} load=500`, /"load" of "B": "1.2 t" is not in the unit of "400 kg"/],
    ["name,gain,kg / A,5,0.4 t / B,4,1.2 t", `${PICK} kg=500`, /not in the unit of its heading/],
    ["name,gain,load / A,5,400 kg", `${PICK} load=1t`, /the limit is in t/],
    ["name,gain,load / A,5,70% / B,4,0.6", `${PICK} load=100`, /"0.6" is not in the unit of "70%"/],
    ["name,gain,load / A,5,4 / B,4,3", `${PICK} load=5,3=9`, /two limits/],
    ["name,gain / A,5", "--reward gain", /nothing limits/],
    ["name,skill / A,5 / B, / C,3", "--balance skill", /"skill" of "B": it has no number/],
    ["name,x,y,kg / D,0,0,900 / A,1,1,5", "--origin D --capacity kg=9", /"kg" of "D": rounds start or end there/],
    ["name,lat,lon,kg / A,50.1,8.1,5 / B,,,5", "--groups 2 --capacity kg=9", /line 3: expected a coordinate/],
  ],
  labels: [
    ["name,family / Ada,Müller / Cy,no / Ben, mu\u0308ller / Di,N/A", "--groups 2 --together family", PAIRS],
    ["name,lead / Ada,Yes / Cy,no / Ben,y / Di,No", "--groups 2 --together lead", PAIRS],
    ["name,lead / Ada,x / Cy, / Ben,X / Di,", "--groups 2 --together lead", PAIRS],
    ["name,lead / Ada,1 / Cy,0 / Ben,1 / Di,0", "--groups 2 --together lead", /0 could be a label or stand for none/],
    ["name,lead / Ada,yes / Cy,no", "--groups 2 --apart lead", /gives no rule/],
    ["name,rival / Ada,Cy; Di / Cy,Ben / Ben,di / Di,", "--groups 2 --apart rival", PAIRS],
    ['name,rival / Ada,"Cy, Di" / Cy, / Ben, / Di,', "--groups 2 --apart rival", PAIRS],
    ["name,rival / Ada,Cy and Dii / Cy, / Ben, / Di,", "--groups 2 --apart rival", /no row is called "Dii"/],
    ["name,rival / Ada,Benn / Cy,Benn / Ben, / Di,", "--groups 2 --apart rival", /no row is called "Benn"/],
    ["name,rival / Ada Lee,Ben / Ben Roe, / Ben Poe,", "--groups 2 --apart rival", /"Ben" could be "Ben Roe" or "Ben Poe"/],
    ['name,rival / Ada Lee,"Roe, Ben" / Ben Roe,', "--groups 2 --apart rival", { sets: ["Ada Lee", "Ben Roe"] }],
    ["id,name,team / 1,Ada,2 / 2,Cy,1 / 3,Ben,2 / 4,Di,1", "--groups 2 --together team", PAIRS],
    ["id,name,tie / 1,Ada,2 / 2,Cy,1 / 3,Ben,2 / 4,Di,1", "--groups 2 --together tie", /--together tie=names or --together tie=labels/],
    ["id,name,tie / 1,Ada,2 / 2,Cy,1 / 3,Ben,2 / 4,Di,1", "--groups 2 --together tie=labels", PAIRS],
    ["name,family / Ada,Di / Cy,Roe / Ben,Di / Di,Roe", "--groups 2 --together family", PAIRS],
    ["name,class / Ada,5a / Cy,5a / Ben,6a / Di,6a", "--groups 2 --balance class", { value: 0 }],
  ],
  rows: [
    ["Ada,9 / Ben,1 / Cy,6 / Di,4", "--groups 2 --balance 2", PAIRS],
    ["Ada,f / Ben,m / Cy,f", "--balance 2", { sets: ["Ada Ben Cy"] }],
    ["Ada,red / Ben,blue / Cy,blue", "--balance 2", /could be the headings or the first row: pass --headings yes or --headings no/],
    ["Ada,red / Ben,blue / Cy,blue", "--balance 2 --headings no", { sets: ["Ada Ben Cy"] }],
    ["Guests / Ada Lee / Ben Roe", "", { sets: ["Ada Lee Ben Roe"] }],
    ["phone,who,skill / +49 30 1234,Ada,1 / 030/55 66,Ben,2", "--balance skill", { sets: ["Ada Ben"] }],
    ["side,who,skill / left,,1 / left,Ada,1 / left,Ben,2 / right,Cy,3", "--balance skill", { sets: ["Ada Ben Cy row 1"] }],
    ["name,skill / Ada,1 / Ben,2 / Cy,4 / ,7", "--balance skill", /sums the others up/],
    ["name,level / Ada,average / Ben,good", "--balance level", { sets: ["Ada Ben"] }],
    ["50 160 999999 0 / 30 40 / 37 52 7 / 49 49 30", "", /bare numbers/],
    ["1,2,3,4,5 / 6,7,8,9,1 / 2,4,6,8,0", "--groups 2", /bare numbers/],
  ],
}))("%s", (_, cases) => test.each(cases)("%s with %s", holds));
