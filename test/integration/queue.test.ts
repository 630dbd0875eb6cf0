import { cpSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { RELEASE } from "../../src/core/release.generated.ts";
import { cli, findProgram, mustCli, scratchFolders, start, startCli, until } from "../helpers/processes.ts";
import { SAMPLES } from "../helpers/samples.ts";
import { countLines, read, recordsIn, runsIn } from "../helpers/sweeps.ts";

const REDIS = findProgram("REDIS_SERVER_PATH", "redis-server");
const PASSWORD = "s3cret-word";
const newFolder = scratchFolders();

async function listen(onConnection?) {
  const server = createServer(onConnection);
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  return { port: server.address().port, close: () => server.close() };
}

async function freePort() {
  const { port, close } = await listen();
  close();
  return port;
}

async function expectRefusal(address, message) {
  const out = join(newFolder(), "out");
  for (const command of [`sweep ham --sizes 8 --out ${out}`, "worker"]) {
    const { code, stderr } = await cli(`${command} --queue ${address}`);
    expect({ failed: code > 0, stderr }).toEqual({ failed: true, stderr: expect.stringMatching(/^lambdaperm: .*\n$/) });
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain(PASSWORD);
  }
  expect(existsSync(out)).toBe(false);
}

test("an unreachable Redis is one clear line, without the password", async () => {
  await expectRefusal(
    `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`,
    /cannot use Redis at 127.0.0.1:\d+: .*ECONNREFUSED/,
  );
  await expectRefusal(`redis://:${PASSWORD}@127.0.0.1:port`, /the queue must be/);
  expect((await cli(`worker --queue x --qeueu=redis://:${PASSWORD}@127.0.0.1`)).stderr).toMatch(/redis:\/\/\*\*\*@127/);
});

test("a server that never answers is no hang", async () => {
  const silent = await listen((socket) => socket.resume().on("error", () => {}));
  const { code, stderr } = await cli(`worker --queue redis://127.0.0.1:${silent.port}`);
  silent.close();
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("no answer") });
});

test("rediss:// sends the server's name", async () => {
  let hello = "";
  const server = await listen((socket) =>
    socket.once("data", (bytes) => ((hello = bytes.toString("latin1")), socket.destroy())),
  );
  await cli(`worker --queue rediss://localhost:${server.port}`);
  server.close();
  expect(hello).toContain("localhost");
});

describe.skipIf(!REDIS)("with a real Redis", () => {
  let redis;
  let address;
  const started = [];
  const track = (process) => (started.push(process), process);
  const startWorker = () => track(startCli(`worker --queue ${address} --jobs 1`));

  beforeAll(async () => {
    const port = await freePort();
    const flags = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD].map(String);
    redis = start(REDIS, flags, { cwd: newFolder() });
    await until(() => redis.output.stdout.includes("Ready to accept"));
    address = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  });
  afterEach(() => Promise.all(started.splice(0).map(({ child, ended }) => (child.kill("SIGKILL"), ended))));
  afterAll(() => redis?.child.kill("SIGKILL"));

  test("a wrong password is named as the cause", () =>
    expectRefusal(address.replace(PASSWORD, `${PASSWORD}x`), /WRONGPASS/));

  test("two workers give the local sweep's results, though one is killed and the sweep is too", async () => {
    const command = "sweep ham --sizes 2^9,2^10 --algorithms rls,ga --runs 30 --seed 1 --out";
    const [out, local] = [newFolder(), newFolder()];
    const workers = [startWorker(), startWorker()];
    await until(() => workers.every(({ output }) => output.stderr.includes("working for")));
    const first = track(startCli(`${command} ${out} --queue ${address}`));
    await until(() => countLines(out) > 20);
    first.child.kill("SIGKILL");
    await first.ended;
    const second = track(startCli(`${command} ${out} --queue ${address}`));
    await until(() => countLines(out) > 95);
    workers[0].child.kill("SIGKILL");
    await mustCli(`${command} ${local} --jobs 1`);
    expect((await second.ended).code).toBe(0);
    expect(runsIn(out)).toEqual(runsIn(local));
    workers[1].child.kill("SIGINT");
    expect((await workers[1].ended).code).toBe(130);
  });

  test.each(["/3", "?db=4"])("the keys land in the database that %s names", async (suffix) => {
    const worker = track(startCli(`worker --queue ${address}${suffix} --jobs 1`));
    await until(() => worker.output.stderr.includes("working for"));
    const client = new Redis(`${address}/${suffix.at(-1)}`);
    const keys = await client.keys("*lambdaperm*");
    client.disconnect();
    expect(keys.length).toBeGreaterThan(0);
  });

  test("a database that is none, or is named twice, is refused", async () => {
    await expectRefusal(`${address}?db=three`, /the queue must be/);
    await expectRefusal(`${address}/1?db=3`, /databases 1 and 3/);
    await expectRefusal(`${address}?db=99`, /DB index is out of range/);
  });

  test("an instance travels through the queue", async () => {
    const folder = newFolder();
    writeFileSync(join(folder, "towns.csv"), SAMPLES["towns.csv"]);
    startWorker();
    const command = "sweep towns.csv --algorithms anneal --runs 3 --max-evaluations 500 --seed 1 --out";
    await mustCli(`${command} queued --queue ${address}`, folder);
    await mustCli(`${command} local`, folder);
    expect(runsIn(join(folder, "queued"))).toEqual(runsIn(join(folder, "local")));
  });

  test("runs of modules wait for a worker that has the same ones, under any name", async () => {
    const folder = newFolder();
    const family = (gain) =>
      `export default ({ n, data }) => ({ n, minimize: (order) => order[0] * data[0] + ${gain} * order[1] });`;
    const files = { "f.mjs": family(2), "copy.mjs": family(2), "other.mjs": family(3), "data.txt": "5" };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const name of ["p.mjs", "q.mjs"]) cpSync("examples/policy.mjs", join(folder, name));
    const command =
      "sweep f.mjs --sizes 8,9 --data data.txt --algorithms rls:move=jump,ga:p.mjs --runs 3 --max-evaluations 99 --seed 1 --out";
    const wrong = track(startCli(`worker other.mjs q.mjs --queue ${address} --jobs 1`, folder));
    const queued = track(startCli(`${command} queued --queue ${address}`, folder));
    await mustCli(`${command} local`, folder);
    await until(() => queued.output.stderr.includes('a worker has no module that gives "f"'));
    expect(wrong.output.stderr).toMatch(/left to others/);
    expect(countLines(join(folder, "queued"))).toBe(0);
    track(startCli(`worker q.mjs other.mjs copy.mjs --queue ${address} --jobs 1`, folder));
    expect((await queued.ended).code).toBe(0);
    expect(runsIn(join(folder, "queued"))).toEqual(runsIn(join(folder, "local")));
  });

  test("a generator of one's own runs on a worker, with its params, on another space", async () => {
    const folder = newFolder();
    for (const name of ["annealed-rls.mjs", "two-orders.mjs"]) cpSync(`examples/${name}`, join(folder, name));
    const command =
      "sweep two-orders.mjs --sizes 8 --algorithms annealed-rls.mjs,steady-state --vary temperature=0.05,0.1 --runs 3 --seed 1 --out";
    track(startCli(`worker two-orders.mjs annealed-rls.mjs --queue ${address} --jobs 1`, folder));
    await mustCli(`${command} queued --queue ${address}`, folder);
    await mustCli(`${command} local`, folder);
    expect(countLines(join(folder, "queued"))).toBe(9);
    expect(runsIn(join(folder, "queued"))).toEqual(runsIn(join(folder, "local")));
  });

  test("a limit of Infinity reaches the worker", async () => {
    const out = newFolder();
    startWorker();
    await mustCli(
      `sweep ham --sizes 8 --algorithms rls --runs 2 --max-evaluations Infinity --out ${out} --queue ${address}`,
    );
    expect(recordsIn(out).map(({ stoppedBy }) => stoppedBy)).toEqual(["optimum", "optimum"]);
  });

  test("a killed sweep's results expire, and a new sweep at its path takes only those that it planned", async () => {
    const client = new Redis(address);
    const out = join(newFolder(), "out");
    const command = `sweep ham --sizes 8 --seed 1 --out ${out} --queue ${address} --algorithms`;
    const waiting = () => client.llen(`bull:lambdaperm-${RELEASE}:wait`);
    const answersKey = async () => (await client.keys("lambdaperm:*:answers:*"))[0];
    await client.flushall();
    const killed = track(startCli(`${command} rls,ea --runs 5`));
    await until(async () => (await waiting()) === 10);
    killed.child.kill("SIGKILL");
    const worker = startWorker();
    await until(async () => (await client.hlen((await answersKey()) ?? "none")) === 10);
    worker.child.kill("SIGKILL");
    await Promise.all([killed.ended, worker.ended]);
    expect(await client.ttl(await answersKey())).toBeGreaterThan(0);
    expect(await client.zcard(`bull:lambdaperm-${RELEASE}:completed`)).toBe(0);
    rmSync(out, { recursive: true });
    await mustCli(`${command} rls --runs 3`);
    expect(
      recordsIn(out)
        .map(({ algorithm, run }) => algorithm + run)
        .sort(),
    ).toEqual(["rls1", "rls2", "rls3"]);
    client.disconnect();
  });

  test("a worker on another database is none for this sweep, and one on its own is", async () => {
    const worker = track(startCli(`worker --queue ${address}/1 --jobs 1`));
    await until(() => worker.output.stderr.includes("working for"));
    const sweepOn = (database) =>
      track(startCli(`sweep ham --sizes 8 --runs 2 --out ${newFolder()} --queue ${address}/${database}`));
    const elsewhere = sweepOn(2);
    await until(() => elsewhere.output.stderr.includes("waiting for workers"));
    expect(await sweepOn(1).ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining("waiting") });
  });

  test("a frozen Redis is reported, and then ends the sweep", async () => {
    const out = newFolder();
    const { output, ended } = track(startCli(`sweep ham --sizes 8 --out ${out} --queue ${address}`));
    await until(() => output.stderr.includes("waiting for workers"));
    redis.child.kill("SIGSTOP");
    const { code, stderr } = await ended.finally(() => redis.child.kill("SIGCONT"));
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/has not answered.*\n.*cannot use Redis.*no answer.*\n$/),
    ]);
    expect(readdirSync(out)).toEqual(["experiment.json", "runs.jsonl"]);
  });

  test("a worker of another release is refused, and makes no run", async () => {
    const other = newFolder();
    cpSync("dist", other, { recursive: true });
    symlinkSync(resolve("node_modules"), join(other, "node_modules"));
    writeFileSync(join(other, "package.json"), '{ "type": "module" }');
    for (const name of readdirSync(other).filter((file) => /\.c?js$/.test(file))) {
      writeFileSync(join(other, name), read(other, name).replace(`RELEASE="${RELEASE}"`, 'RELEASE="99.0.0"'));
    }
    const out = newFolder();
    const waiting = track(startCli(`sweep ham --sizes 8 --out ${out} --queue ${address}`));
    await until(() => waiting.output.stderr.includes("waiting for workers"));
    const { code, stderr } = await track(
      start(process.execPath, [join(other, "cli.cjs"), "worker", "--queue", address]),
    ).ended;
    expect([code, stderr, countLines(out)]).toEqual([
      2,
      expect.stringContaining(`release ${RELEASE}, and this worker is of 99.0.0`),
      0,
    ]);
  });
});
