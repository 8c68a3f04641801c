//! Asks git which source files changed.
//!
//! Only plumbing commands are used, since the user's configuration does not change their output.
//! They run in the working folder, to which a hook's `GIT_DIR` and `GIT_INDEX_FILE` are relative.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;

use anyhow::{Context, Result, bail, ensure};

use super::patch::{self, FilePatch, path_from_bytes};
use crate::file_name::SOURCE_EXTENSIONS;
use crate::text_file;

/// Needs no git, so that a plain check starts no process.
pub fn work_tree_around(folder: &Path) -> Option<PathBuf> {
    folder.ancestors().find(|folder| folder.join(".git").exists()).map(Path::to_owned)
}

/// Where git keeps the state of the work tree around `folder`: its `.git`, or the folder that this names.
fn git_dir_of(folder: &Path) -> Option<PathBuf> {
    let top = work_tree_around(folder)?;
    let link = std::fs::read_to_string(top.join(".git")).unwrap_or_default();
    top.join(link.strip_prefix("gitdir:").map_or(".git", str::trim)).canonicalize().ok()
}

/// The same for all work trees of one repository, and another for a submodule.
pub fn repository_of(folder: &Path) -> Option<PathBuf> {
    let own = git_dir_of(folder)?;
    let shared = own.parent().filter(|above| above.ends_with("worktrees")).and_then(Path::parent);
    Some(shared.unwrap_or(&own).to_owned())
}

/// A hook in a linked work tree gets `GIT_DIR` alone, which makes git take any working folder for the top.
fn work_tree_of_hook() -> Option<PathBuf> {
    let named = env::var_os("GIT_DIR").filter(|_| env::var_os("GIT_WORK_TREE").is_none())?;
    let here = env::current_dir().ok()?;
    (git_dir_of(&here)? == Path::new(&named).canonicalize().ok()?).then(|| work_tree_around(&here))?
}

/// The repository of the working folder.
pub struct Repository {
    pub root: PathBuf,
    objects: PathBuf,
    is_shallow: bool,
}

/// The commit or tree that changes are counted from.
pub struct Base {
    id: String,
    /// The point where the branch left the revision is unknown, so this is the revision itself.
    pub lacks_history: bool,
}

impl Repository {
    pub fn open() -> Result<Repository> {
        let answer =
            git(&["rev-parse", "--show-toplevel", "--git-path", "objects", "--is-shallow-repository"])?;
        let lines: Vec<&[u8]> = answer.split(|&byte| byte == b'\n').collect();
        let [root, objects, is_shallow, ..] = lines[..] else { bail!("git does not name the work tree") };
        Ok(Repository {
            root: path_from_bytes(root),
            objects: path_from_bytes(objects),
            is_shallow: is_shallow == b"true",
        })
    }

    /// The last commit; before the first one, nothing.
    pub fn head(&self) -> Result<Base> {
        let id = commit("HEAD").map_or_else(empty_tree, Ok)?;
        Ok(Base { id, lacks_history: false })
    }

    /// Where the current branch left `revision`, so that later changes there do not count.
    pub fn fork_point(&self, revision: &str) -> Result<Base> {
        ensure!(!revision.is_empty(), "the revision is empty");
        ensure!(!revision.starts_with('-'), "`{revision}` is not a revision");
        ensure!(
            !revision.contains(".."),
            "`{revision}` is a range; name only the revision that it starts from"
        );
        let Some(id) = commit(revision) else {
            if self.is_before_first_commit(revision) {
                return Ok(Base { id: empty_tree()?, lacks_history: false });
            }
            ensure!(
                !self.is_shallow,
                "this shallow clone lacks `{revision}`. Fetch it with its history: `git fetch --unshallow`, \
                 `fetch-depth: 0` on GitHub, or `GIT_DEPTH: 0` on GitLab"
            );
            let remote_branch = format!("origin/{revision}");
            ensure!(
                commit(&remote_branch).is_none(),
                "git knows no commit `{revision}`; try `{remote_branch}`"
            );
            bail!("git knows no commit `{revision}`; if it is a remote branch, fetch it first");
        };
        Ok(match git_line(&["merge-base", &id, "HEAD"]) {
            Ok(id) => Base { id, lacks_history: false },
            Err(_) => Base { id, lacks_history: true },
        })
    }

    /// How scripts ask for "the commit before" when there is none. Hooks and CI pass an id of zeros.
    fn is_before_first_commit(&self, revision: &str) -> bool {
        let is_zeros = revision.len() >= 40 && revision.bytes().all(|digit| digit == b'0');
        is_zeros || !self.is_shallow && ["HEAD", "HEAD^", "HEAD^1", "HEAD~", "HEAD~1"].contains(&revision)
    }

    pub fn staged_since(&self, base: &Base) -> Result<Vec<FilePatch>> {
        diff("diff-index", &["--cached", "--diff-filter=u", &base.id])
    }

    /// Committed, staged or only saved.
    pub fn edited_since(&self, base: &Base) -> Result<Vec<FilePatch>> {
        diff("diff-index", &[&base.id])
    }

    /// Those that differ from `base`, in the index or else in the work tree. No diff looks inside them.
    pub fn submodules_since(&self, base: &Base, is_staged: bool) -> Result<Vec<PathBuf>> {
        if !self.root.join(".gitmodules").is_file() {
            return Ok(Vec::new());
        }
        let staged = if is_staged { &["--cached"][..] } else { &[] };
        let listing = git(&[&["diff-index", "-z", "--no-renames"], staged, &[&base.id]].concat())?;
        // Each entry is ":old-mode new-mode …", and then its path.
        let fields: Vec<&[u8]> = listing.split(|&byte| byte == 0).collect();
        let submodules = fields.chunks_exact(2).filter(|entry| entry[0].get(8..14) == Some(b"160000"));
        Ok(submodules.map(|entry| path_from_bytes(entry[1])).collect())
    }

    /// Saved but not staged. Files in conflict are left out.
    pub fn unstaged(&self) -> Result<Vec<FilePatch>> {
        diff("diff-files", &["-0"])
    }

    /// Source files that are neither tracked nor ignored.
    pub fn untracked(&self) -> Result<Vec<PathBuf>> {
        let names = git_on_sources(&["ls-files", "-z", "--others", "--exclude-standard", "--full-name"])?;
        Ok(names.split(|&byte| byte == 0).filter(|name| !name.is_empty()).map(path_from_bytes).collect())
    }

    pub fn blob_text(&self, id: &str) -> Option<String> {
        is_object_id(id).then(|| git(&["cat-file", "blob", id]).ok())?.map(|bytes| text_file::decode(&bytes))
    }

    /// When `git add` last stored this content. Unknown once git has packed it.
    pub fn blob_time(&self, id: &str) -> Option<SystemTime> {
        let (folder, file) = id.split_at_checked(2).filter(|_| is_object_id(id))?;
        self.objects.join(folder).join(file).metadata().ok()?.modified().ok()
    }
}

fn is_object_id(id: &str) -> bool {
    id.len() >= 4 && id.bytes().all(|digit| digit.is_ascii_hexdigit())
}

fn commit(revision: &str) -> Option<String> {
    let id = git_line(&["rev-parse", "--quiet", "--verify", &format!("{revision}^{{commit}}")]).ok()?;
    // `^main` verifies too, and gives `^` and an id.
    is_object_id(&id).then_some(id)
}

fn empty_tree() -> Result<String> {
    git_line(&["hash-object", "-t", "tree", "--stdin"])
}

fn diff(verb: &str, arguments: &[&str]) -> Result<Vec<FilePatch>> {
    let command = [verb, "--patch", "--unified=0", "--find-renames", "--full-index", "--text"];
    Ok(patch::parse(&git_on_sources(&[&command, arguments].concat())?))
}

fn git_on_sources(arguments: &[&str]) -> Result<Vec<u8>> {
    let patterns = SOURCE_EXTENSIONS.map(|extension| format!(":(top)*.{extension}"));
    git(&[arguments, &["--"], &patterns.each_ref().map(String::as_str)].concat())
}

fn git_line(arguments: &[&str]) -> Result<String> {
    Ok(String::from_utf8_lossy(&git(arguments)?).trim().to_owned())
}

fn git(arguments: &[&str]) -> Result<Vec<u8>> {
    let mut command = Command::new("git");
    command.args(["-c", "core.fsmonitor=false"]).args(arguments).stdin(Stdio::null());
    for variable in ["GIT_DIFF_OPTS", "GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS"] {
        command.env_remove(variable);
    }
    command.envs(work_tree_of_hook().map(|top| ("GIT_WORK_TREE", top)));
    let output = command.output().context("cannot run git")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    let complaint = complaint.trim_start_matches("fatal: ").split_whitespace().collect::<Vec<_>>().join(" ");
    ensure!(output.status.success(), "git says: {complaint}");
    Ok(output.stdout)
}
