import shutil
import subprocess

import FreeCAD
from freecad_support import IS_OLD_HOST, in_fresh_process
from support import PROJECT, git_copy

from FatigueWorkbench import __version__


def test_freecad_accepts_the_package_file():
    package = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    (workbench,) = package.Content["workbench"]
    assert (package.Name, package.Version.rstrip("."), workbench.Classname) == (
        "FatigueWorkbench",
        __version__,
        "FatigueWorkbench",
    )
    assert package.Maintainer and package.License and package.Urls
    assert (PROJECT / package.Icon).is_file()


def test_install_restart_and_run_the_example(tmp_path):
    """By the Addon Manager's own installer; that of 0.20 cannot be scripted, so there git does its work."""
    repository, profile = git_copy(tmp_path / "repository"), tmp_path / "profile"
    if IS_OLD_HOST:
        subprocess.run(["git", "clone", "-q", repository, profile / "Mod" / "FatigueWorkbench"], check=True)
    else:
        install = f"""
            from Addon import Addon
            from addonmanager_installer import AddonInstaller, InstallationMethod
            addon = Addon("FatigueWorkbench", {repository.as_uri()!r}, branch="main")
            assert AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)
        """
        in_fresh_process(profile, install, linked=False)
    shutil.rmtree(repository)
    use = f"""
        import FreeCADGui
        assert "FatigueWorkbench" in FreeCADGui.listWorkbenches()
        assert not {{"scipy", "matplotlib", "meshio"}} & sys.modules.keys()
        sys.modules["meshio"] = None  # the workbench must work without it
        FreeCADGui.activateWorkbench("FatigueWorkbench")
        FreeCADGui.runCommand("Fatigue_Example")
        from FatigueWorkbench.gui import panel
        assert panel.__file__.startswith({str(profile)!r})
        assert "PASS" in panel.Panel.current.headline.text()
    """
    in_fresh_process(profile, use, gui=True, linked=False)
