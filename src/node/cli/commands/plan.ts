import { type Command, Option } from "commander";
import { InputError, quote } from "../../../core/errors.ts";
import { addSearchFlags, examples, groupCount, numeric } from "../flags.ts";
import type { PlanFlags } from "../planning/job.ts";

/** A flag may be repeated, or list its columns with commas. */
const columns = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((name) => name.trim()),
];

const countOrPath = (text: string): number | string => (/^[-+\d.\s]*$/.test(text) ? groupCount(text) : text);

function range(flag: string): (text: string) => number[] {
  return (text) => {
    const [least, most = least, extra] = text.split("..").map(numeric(flag));
    if (extra !== undefined) throw new InputError(`${flag} is written as 8 or 8..10, not ${quote(text)}`);
    return [least, most];
  };
}

export function addPlan(program: Command): void {
  const command = program
    .command("plan")
    .summary("split the rows of a table into teams, rounds or schedules")
    .description(
      "Put the rows of a table into groups, and order them where there is travel or a clock. A plan that breaks a rule says which, and exits with 1.",
    )
    .argument(
      "<file>",
      "a table, xlsx, JSON or map file with a row for each item; or a CVRPLIB, Solomon, TSPTW or Li and Lim file",
    )
    .optionsGroup("Groups:")
    .option(
      "--groups <count|file>",
      "how many groups, vans or machines (default: 1, or as a benchmark says); or a table with a row for each, whose columns can then stand for values, as in --capacity kg or --start from",
      countOrPath,
    )
    .option("--fewest", "use as few groups as possible")
    .option("--fee <cost>", "what each group in use costs")
    .option("--size <range>", "items in a group, as 8 or 8..10 (default: equal, or free with times or a capacity)")
    .option(
      "--choose <range>",
      "how many of the rows are used (default: all, or with a reward any number)",
      range("--choose"),
    )
    .option(
      "--balance <columns>",
      "even out the averages of numbers (their totals, where sizes are loose), or the share of each text",
      columns,
    )
    .option("--reward <columns>", "use the rows with the greatest total", columns)
    .option("--capacity <column=limit>", "the most that a group's total may be, as in kg=800", columns)
    .option("--prefer <columns>", "ranked wishes for groups, the first wish first", columns)
    .option("--skills <needs=has>", "a row goes only to a group that has all that its cell lists", columns)
    .option("--optional <column>", "what it costs to leave a row out; one with a blank cell is always used")
    .option(
      "--together <columns>",
      "rows with the same value, or a row and those that it names, share a group",
      columns,
    )
    .option("--apart <columns>", "such rows never share a group", columns)
    .optionsGroup("Travel and times:")
    .option("--origin <stop>", "the row where every round starts and ends: its name, or its number from 1")
    .option("--destination <stop>", "the row where the rounds end instead")
    .option("--open", "rounds do not return")
    .option("--speed <per hour>", "in km/h on the globe, and otherwise in the unit of the distances")
    .option("--travel-times <file>", "a matrix of the times between the rows, in place of --speed")
    .option("--travel-unit <unit>", "seconds, minutes or hours, where that file does not say")
    .option("--collect <column>", "what is taken back from a row, against the same --capacity")
    .option("--pickup <column>", "names the row at which a row's goods are picked up first")
    .option("--reload <duration>", "groups may go back to the origin to be loaded again, which takes so long")
    .option(
      "--window <opens,closes>",
      "the columns between whose times a row must start, as 8:30, 2:30 pm or 2025-05-20 10:00; or one column that has both, as 9-17 or 9-12, 14-18",
      columns,
    )
    .option(
      "--duration <column>",
      "how long each row takes, as 15 min, 1:30, or a number in the unit of its heading or in minutes; for the origin, its loading",
    )
    .option("--start <time>", "the earliest time to set out (default: when the origin opens)")
    .option("--end <time>", "by when every group must be done, or back (default: when the origin closes)")
    .option("--break <window=length>", "a break that starts within a window, as 12:00-13:30=30", columns)
    .option("--longest <duration>", "the longest time from setting out to being done")
    .addOption(
      new Option("--fair [weight]", "even out the working times; a minute of their standard deviation costs so much")
        .preset("1")
        .argParser(numeric("--fair")),
    )
    .option("--due <column>", "minimise the time by which rows finish after this")
    .option("--weight <column>", "what a minute of that costs for each row (default: 1)")
    .option("--makespan", "minimise the time until the last group is done")
    .optionsGroup("Reading:")
    .option("--columns <roles>", "as for solve: lat=Breite,lon=Länge,name=1")
    .option("--headings <yes|no>", "whether the first row of a table without places holds headings")
    .option("--metric <name>", "as for solve")
    .option("--instance <which>", "which sheet or array of a file with several")
    .optionsGroup("Searching:")
    .option(
      "--seed <integer>",
      "with --max-evaluations or no limit, the same seed gives the same plan",
      numeric("--seed"),
    );
  addSearchFlags(command, ["engine", "maxEvaluations", "timeLimit", "patience", "target"])
    .optionsGroup("Output:")
    .option("--json", "print the result as one JSON object")
    .option(
      "--out <file>",
      "write every row with its group as .csv, .tsv or .xlsx; or .geojson, .json, or CVRPLIB's .sol",
    )
    .option("--plot <file.svg>", "draw the rounds on a map, and each group's day as a chart")
    .option("--checkpoint <file>", "save the run there as it goes, and resume from it if it exists")
    .option("--checkpoint-every <seconds>", "how often to save (default: 10)", numeric("--checkpoint-every"))
    .addHelpText(
      "after",
      examples(
        "plan people.csv --groups 6 --balance skill,gender --together family --apart rival --out teams.csv",
        "plan stops.csv --groups 3 --origin Depot --capacity kg=800 --window opens,closes --duration minutes --speed 40",
        "plan stops.csv --groups vans.csv --origin depot --capacity kg --start from --end to --break 12:00-13:30=30 --reload 15 --speed 40",
        "plan students.csv --groups projects.csv --size places --prefer first,second,third",
        "plan jobs.csv --groups 2 --duration minutes --due due --start 8:00 --plot jobs.svg",
        "plan X-n101-k25.vrp --time-limit 1 --out best.sol",
      ),
    )
    .action(async (source: string, flags: PlanFlags) =>
      (await import("../planning/run.ts")).runPlanCommand(source, flags),
    );
}
