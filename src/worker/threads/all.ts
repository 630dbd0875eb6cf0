// lambdaperm/worker-thread.js, for pages that serve the worker themselves.
import "./plan.ts";
import "./solve.ts";
