"""Running the kernel: threads, forks, memory, progress and the cache."""

import multiprocessing
import threading
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest
from numba.core import caching

from china2.acoustics import jit
from china2.acoustics.fhwa1978 import model as compiled
from china2.acoustics.fhwa1978.model import CompiledModel
from china2.acoustics.fhwa1978.scene import scene_of
from china2.formats.native.study_reader import study_from_data
from tests.acoustics.made_sites import wild_site

HEIGHTS = np.tile([0, 2, 5.0], (9, 1))


@pytest.fixture(scope="module")
def scene():
    return scene_of(study_from_data(wild_site(1)))


def energy(scene, threads=2):
    return CompiledModel(scene, threads).sums(HEIGHTS).energy


def test_the_number_of_threads_changes_no_digit(scene):
    assert all((energy(scene, threads) == energy(scene, 1)).all() for threads in (2, 3, 7))


def test_too_little_room_for_the_paths_changes_no_digit(scene, monkeypatch):
    expected = energy(scene)
    monkeypatch.setattr(compiled, "KEPT_BYTES", 0)
    monkeypatch.setattr(compiled, "_CHUNK_PATHS", 3)
    model = CompiledModel(scene)
    assert all((model.sums(HEIGHTS).energy == expected).all() for _ in range(2))


def test_several_threads_may_share_a_model(scene):
    model = CompiledModel(scene, 2)
    with ThreadPoolExecutor(4) as pool:
        assert all((sums.energy == energy(scene)).all() for sums in pool.map(model.sums, [HEIGHTS] * 8))


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="this system cannot fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_process_may_use_the_kernel(scene):
    expected = energy(scene)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert (pool.apply_async(energy, (scene,)).get(timeout=60) == expected).all()


def test_progress_counts_receptors_and_an_interruption_leaves_no_thread(scene):
    energy(scene)
    said, before = [], threading.active_count()
    CompiledModel(scene, 2).sums(HEIGHTS, progress=said.append)
    assert said == ["Computing levels: 2 of 4 receptors", "Computing levels: 4 of 4 receptors"]

    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        CompiledModel(scene, 2).sums(HEIGHTS, progress=interrupt)
    assert threading.active_count() == before


def doubled(number):
    return 2 * number


def compilations():
    """How often it is announced that `doubled` is being compiled, by a new dispatcher."""
    said = []
    assert jit.compile_entries({doubled: (2,)}, said.append)[0](21) == 42
    return len(said)


def test_only_a_first_run_compiles_and_a_damaged_cache_mends_itself(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    assert [compilations(), compilations()] == [1, 0]
    for path in tmp_path.rglob("*.nb?"):
        path.write_bytes(path.read_bytes()[:40])
    assert [compilations(), compilations()] == [1, 0]


def test_the_cache_is_in_the_users_folder_and_not_in_the_package(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setattr(jit, "user_cache_dir", lambda *_, **__: str(tmp_path))
    assert compilations() == 1
    assert any(tmp_path.rglob("*.nbi"))
    assert numba.config.CACHE_DIR == ""


def test_with_nowhere_to_cache_it_still_runs(monkeypatch):
    def refuse(*_, **__):
        raise PermissionError

    monkeypatch.setattr(caching.os, "makedirs", refuse)
    assert [compilations(), compilations()] == [1, 1]
