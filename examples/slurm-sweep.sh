#!/usr/bin/env bash
#SBATCH --job-name=lambdaperm
#SBATCH --array=1-16
#SBATCH --cpus-per-task=8
#SBATCH --time=04:00:00
#
# Submit from a folder where lambdaperm is installed. A task that runs out of time resumes when submitted again;
# to resubmit only some, set SHARDS to the original count. When all have ended:
#   npx lambdaperm report shards/* --out results
set -euo pipefail

exec node_modules/.bin/lambdaperm sweep ham --sizes "${SIZES:-16..16384}" --algorithms rls,ea,ga:10,ga:log \
  --runs 100 --seed 1 --jobs "$SLURM_CPUS_PER_TASK" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --out "shards/$SLURM_ARRAY_TASK_ID"
