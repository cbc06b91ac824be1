"""Interrupted, sharded and shared runs give the bytes of an undisturbed one."""

import os
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import CHAIR, COMMAND, ENSEMBLE, command

RUN = ("run", str(ENSEMBLE), "--members", "900")


def contents(folder):
    return {p.name: p.read_bytes() for p in Path(folder).iterdir() if p.name != "result.dw"}


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    command(*RUN, "-o", folder)
    return contents(folder)


def stop_when(name, size, how):
    path = Path("out", name)
    with subprocess.Popen([COMMAND, *RUN, "-o", "out", "--resume", "--threads", "1"]) as process:
        while process.poll() is None and not (path.exists() and path.stat().st_size >= size):
            time.sleep(0.001)
        process.send_signal(how)


def test_a_run_survives_being_stopped_at_several_moments(undisturbed):
    stop_when("journal.dw", 0, signal.SIGKILL)
    stop_when("journal.dw", 1e6, signal.SIGINT)
    assert "another case" in command(*RUN, "-o", "out", "--resume", "--seed", 2, status=2).stderr
    assert "--resume" in command(*RUN, "-o", "out", status=2).stderr
    stop_when("journal.dw", 4e6, signal.SIGKILL)
    stop_when("ensemble.nc", 0, signal.SIGKILL)
    for _ in range(2):
        command(*RUN, "-o", "out", "--resume")
        assert contents("out") == undisturbed


def test_a_run_survives_a_disk_that_takes_no_more(undisturbed):
    done = command(
        *RUN,
        "-o",
        "out",
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (3000000, 3000000)),
    )
    assert "--resume" in done.stderr
    assert "done already" in command(*RUN, "-o", "out", "--resume").stderr
    assert contents("out") == undisturbed


def has_private_mounts():
    return subprocess.run(["unshare", "-rm", "true"], check=False).returncode == 0


# The disk fills during the run, while ensemble.nc is written, and among the last small files.
@pytest.mark.skipif(not has_private_mounts(), reason="no user namespaces")
@pytest.mark.parametrize("share", [0.3, 1.5, 2.05])
def test_a_run_survives_a_full_disk(undisturbed, share):
    size = int(share * len(undisturbed["ensemble.nc"])) + len(undisturbed["members.csv"])
    script = f"""mkdir disk && mount -t tmpfs -o size={size} none disk
        "$@" && exit 9
        mount -o remount,size=100m disk && "$@" --resume && cp -r disk/out out"""
    done = command(*RUN, "-o", "disk/out", before=("unshare", "-rm", "sh", "-c", script, "sh"))
    assert "No space left on device" in done.stderr
    assert contents("out") == undisturbed


def test_a_damaged_result_is_refused():
    command(*RUN, "--members", 20, "-o", ".")
    whole = Path("result.dw").read_bytes()
    for place in range(40, len(whole), len(whole) // 9):
        changed = whole[:place] + bytes([whole[place] ^ 0x40]) + whole[place + 1 :]
        for damaged in (whole[:place], changed):
            Path("result.dw").write_bytes(damaged)
            assert "damaged" in command("report", ".", status=2).stderr


def test_shards_merge_only_if_each_is_there_once_and_whole(undisturbed):
    for k in range(3):
        command(*RUN, "-o", k, "--shard", f"{k}/3")
    assert "shard 1/3 is missing" in command("merge", 0, 2, "-o", "out", status=2).stderr
    assert "given twice" in command("merge", 0, 1, 1, 2, "-o", "out", status=2).stderr
    os.truncate("1/journal.dw", 1000000)
    assert "--resume" in command("merge", 0, 1, 2, "-o", "out", status=2).stderr
    command(*RUN, "-o", 1, "--shard", "1/3", "--resume")
    command("merge", 2, 0, 1, "-o", "out")
    assert contents("out") == undisturbed


needs_mpi = pytest.mark.skipif(
    not Path(COMMAND).with_name("driftwell-mpi.so").exists(), reason="no MPI"
)
MPIRUN = ("mpirun", "--allow-run-as-root", "--oversubscribe", "-n", "2")


@needs_mpi
def test_two_mpi_ranks_give_the_results_of_one_process(undisturbed):
    assert command(*RUN, "-o", "out", before=MPIRUN).stdout.count("900 members") == 1
    assert contents("out") == undisturbed


@needs_mpi
def test_ranks_share_the_cores_of_their_machine():
    task = 'exec "$0" "$@" -o "part-$OMPI_COMM_WORLD_RANK"'
    done = command(*RUN, before=(*MPIRUN, "--bind-to", "none", "sh", "-c", task))
    cores = max(len(os.sched_getaffinity(0)) // 2, 1)
    assert done.stdout.count(f"with {cores} thread") == 2


@needs_mpi
def test_tasks_with_folders_of_their_own_are_a_farm():
    task = 'exec "$0" "$@" -o "well-$OMPI_COMM_WORLD_RANK"'
    done = command("run", CHAIR, before=(*MPIRUN, "sh", "-c", task))
    assert done.stdout.count("1 member: 1 ok") == 2


def test_a_slurm_task_without_pmi_runs_on_its_own():
    env = os.environ | {"SLURM_STEP_NUM_TASKS": "8", "SLURM_PROCID": "3"}
    assert "1 member: 1 ok" in command("run", CHAIR, "-o", "out", env=env).stdout


@needs_mpi
def test_mpi_ranks_resume(undisturbed):
    journal = Path("out/rank-0/journal.dw")
    slowly = ("--backend", "scalar", "--threads", "1")
    with subprocess.Popen([*MPIRUN, COMMAND, *RUN, "-o", "out", *slowly]) as job:
        while job.poll() is None and not (journal.exists() and journal.stat().st_size > 1e5):
            time.sleep(0.001)
        for rank in Path(f"/proc/{job.pid}/task/{job.pid}/children").read_text().split():
            os.kill(int(rank), signal.SIGKILL)
    assert "done already" in command(*RUN, "-o", "out", "--resume", before=MPIRUN).stderr
    assert contents("out") == undisturbed


def test_a_run_survives_being_killed_as_it_grows(undisturbed):
    command("run", ENSEMBLE, "--members", 300, "-o", "out")
    stop_when("journal.dw", 1, signal.SIGKILL)
    command(*RUN, "-o", "out", "--resume")
    assert contents("out") == undisturbed


@needs_mpi
def test_a_finished_run_grows_under_mpi(undisturbed):
    command("run", ENSEMBLE, "--members", 800, "-o", "out", before=MPIRUN)
    command(*RUN, "-o", "out", "--resume", before=MPIRUN)
    assert contents("out") == undisturbed
