//! Finds entries that parse but can have no meaning, so that they do not stay silent.

use std::fmt;

use toml::de::DeTable;

use super::schema::*;
use super::syntax::{Names, Operand, Place, RunsOn};

/// What is wrong with the entry at `index` among those of `table`.
pub struct Fault {
    table: &'static str,
    index: usize,
    reason: String,
}

impl Fault {
    /// Where the entry starts. Only an error needs that, so the schema carries no positions.
    pub fn offset_in(&self, text: &str) -> Option<usize> {
        let document = DeTable::parse(text).ok()?;
        let entries = document.get_ref().get(self.table)?.get_ref().as_array()?;
        Some(entries.get(self.index)?.span().start)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "in this [[{}]], {}", self.table, self.reason)
    }
}

pub fn first_fault(file: &ModelFile) -> Option<Fault> {
    first_in("class", &file.class, class)
        .or_else(|| first_in("method", &file.method, method))
        .or_else(|| first_in("field", &file.field, field))
        .or_else(|| first_in("annotation", &file.annotation, annotation))
}

type Verdict = Result<(), String>;

fn first_in<T>(table: &'static str, entries: &[T], check: fn(&T) -> Verdict) -> Option<Fault> {
    let fault = |(index, entry)| check(entry).err().map(|reason| Fault { table, index, reason });
    entries.iter().enumerate().find_map(fault)
}

fn require(holds: bool, reason: &str) -> Verdict {
    if holds { Ok(()) } else { Err(reason.to_owned()) }
}

fn class(entry: &ClassModel) -> Verdict {
    let is_only_internal = !entry.general
        && !entry.modelled
        && entry.extends.texts.is_empty()
        && entry.called_at_once.texts.is_empty();
    names("name", &entry.name, if is_only_internal { Spelling::ClassPattern } else { Spelling::Class })?;
    optional_names("extends", &entry.extends, Spelling::Class)?;
    optional_names("called_at_once", &entry.called_at_once, Spelling::Member)?;
    require(
        !entry.name.texts.iter().any(|name| entry.extends.texts.contains(name)),
        "a class extends itself",
    )?;
    require(
        entry.general
            || entry.internal
            || entry.modelled
            || entry.threadless
            || !entry.extends.texts.is_empty()
            || !entry.called_at_once.texts.is_empty(),
        "the entry has no effect: give `extends`, `general`, `internal`, `modelled`, `threadless` or `called_at_once`",
    )
}

fn field(entry: &FieldModel) -> Verdict {
    names("class", &entry.class, Spelling::ClassPattern)?;
    names("name", &entry.name, Spelling::Member)?;
    require(entry.millis.is_none_or(|millis| millis > 0.0), "`millis` must be above 0")?;
    require(
        entry.role.is_some() || entry.millis.is_some() || entry.at_least.is_some(),
        "the entry has no effect: give `role`, `millis` or `at_least`",
    )
}

fn annotation(entry: &AnnotationModel) -> Verdict {
    names("name", &entry.name, Spelling::Member)
}

fn method(entry: &MethodModel) -> Verdict {
    names("class", &entry.class, Spelling::ClassPattern)?;
    names("name", &entry.name, Spelling::Member)?;
    optional_names("except", &entry.except, Spelling::Member)?;
    let operands = operands(entry);
    let has_plain_effect =
        entry.makes.is_some() || entry.tests.is_some() || entry.asserts.or(entry.thread).is_some();
    require(
        !operands.is_empty()
            || has_plain_effect
            || entry.skip.or(entry.throws).is_some()
            || entry.removes
            || entry.resizes
            || entry.room.is_some()
            || entry.stream.is_some(),
        "the entry has no effect: give `lock`, `blocks`, `runs`, `thread`, `skip` or the like",
    )?;
    require(!entry.if_uncalled || entry.thread.is_some(), "`if_uncalled` needs a `thread`")?;
    require(!entry.after_done || entry.thread.is_some(), "`after_done` needs a `thread`")?;
    if let Some(params) = &entry.params {
        parameters(params, &operands)?;
    }
    if let Some(blocks) = entry.blocks {
        require(
            blocks.timeout.is_some() || (blocks.unit.is_none() && !blocks.zero_is_forever),
            "`unit` and `zero_is_forever` need a `timeout`",
        )?;
    }
    if let Some(runs) = &entry.runs {
        names("methods", &runs.methods, Spelling::Member)?;
        if let Some(scope) = &runs.scope {
            names("context", &scope.context, Spelling::Member)?;
            require(matches!(runs.on, RunsOn::Executor(_)), "`scope` needs an operand for `on`")?;
        }
        require(!runs.getters || runs.on == RunsOn::Caller, "`getters` needs `on = \"caller\"`")?;
        require(!runs.stage || runs.on == RunsOn::Caller, "`stage` needs `on = \"caller\"`")?;
        require(
            runs.also.is_empty() || !(runs.getters || runs.if_declared || runs.stage),
            "`also` cannot go with `getters`, `if_declared` or `stage`",
        )?;
    }
    require(entry.scales.is_none_or(|scales| scales.by > 0.0), "`by` must be above 0")?;
    if let Some(makes) = entry.makes {
        let needs_of = matches!(
            makes.role,
            Role::Wrapper | Role::ReadView | Role::WriteView | Role::Condition | Role::Stage
        );
        require(!needs_of || makes.of.is_some(), "this role needs `of`")?;
        let counts =
            matches!(makes.role, Role::Pool | Role::FixedPool | Role::Semaphore | Role::BoundedQueue);
        require(
            counts || makes.count.is_none(),
            "only a `pool`, a `fixed-pool`, a `semaphore` or a `bounded-queue` has a `count`",
        )?;
        require(
            makes.also.is_none() || matches!(makes.role, Role::Stage | Role::Wrapper | Role::Operator),
            "only a `stage`, a `wrapper` or an `operator` has `also`",
        )?;
        require(makes.grows.is_none() || makes.role == Role::Pool, "only a `pool` has `grows`")?;
    }
    require(
        entry.lock.is_none_or(|lock| lock.reads.is_none() || lock.action == LockAction::During),
        "`reads` needs `action = \"during\"`",
    )?;
    let releases = entry.awaits.and_then(|awaits| awaits.releases);
    require(
        matches!(releases, None | Some(LockMode::Monitor | LockMode::Exclusive)),
        "`releases` must be `monitor` or `exclusive`",
    )?;
    require(
        matches!(entry.asserts, None | Some(ThreadKind::Ui | ThreadKind::Background)),
        "`asserts` must be `ui` or `background`",
    )
}

fn operands(entry: &MethodModel) -> Vec<Operand> {
    let mut all = vec![entry.signals, entry.interrupts, entry.returns, entry.assumes, entry.initialises];
    all.extend([entry.cancels, entry.lock.map(|lock| lock.on), entry.awaits.map(|awaits| awaits.on)]);
    all.extend([entry.lock.and_then(|lock| lock.reads), entry.polls.map(|polls| polls.as_wait().on)]);
    all.extend(entry.stores.iter().flatten().copied().map(Some));
    if let Some(blocks) = entry.blocks {
        all.extend([Some(blocks.on), blocks.timeout, blocks.unit, blocks.if_zero]);
    }
    if let Some(makes) = entry.makes {
        all.extend([makes.of, makes.also, makes.count]);
        all.extend(makes.grows.into_iter().flat_map(|grows| [Some(grows.from), Some(grows.queue)]));
    }
    if let Some(scales) = entry.scales {
        all.extend([Some(scales.count), scales.unit, scales.per]);
    }
    if let Some(runs) = &entry.runs {
        all.extend([runs.handle, runs.gives, runs.after, runs.scope.as_ref().map(|scope| scope.of)]);
        all.extend(runs.tasks().chain(runs.with.iter().copied()).map(Some));
        if let RunsOn::Executor(executor) = runs.on {
            all.push(Some(executor));
        }
    }
    all.into_iter().flatten().collect()
}

fn parameters(params: &[String], operands: &[Operand]) -> Verdict {
    let open = params.last().is_some_and(|last| last == "..");
    for param in &params[..params.len() - usize::from(open)] {
        require(param != "..", "`..` must come last in `params`")?;
        if param != "*" && !Spelling::Class.allows(param.trim_end_matches("[]")) {
            return Err(format!(
                "`{param}` is no parameter type like `int`, `a.Outer$Inner`, `byte[]` or `*`"
            ));
        }
    }
    for operand in operands.iter().filter(|_| !open) {
        match operand.place {
            Place::Argument(index) if usize::from(index) >= params.len() => {
                return Err(format!("`arg{index}` is beyond `params`; the first argument is `arg0`"));
            }
            Place::Last => require(!params.is_empty(), "there is no `last`, since `params` is empty")?,
            _ => {}
        }
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum Spelling {
    Class,
    ClassPattern,
    Member,
}

impl Spelling {
    fn allows(self, name: &str) -> bool {
        let plain = |text: &str| !text.bytes().any(|byte| b"*/;()<>[], ".contains(&byte));
        let stem = name.strip_prefix('*').unwrap_or(name);
        let stem = stem.strip_suffix('*').unwrap_or(stem);
        match self {
            Spelling::Class => plain(name) && !name.split('.').any(str::is_empty),
            Spelling::ClassPattern => !name.is_empty() && plain(stem),
            Spelling::Member => {
                matches!(name, "<init>" | "<clinit>")
                    || (!name.is_empty() && plain(stem) && !stem.contains('.'))
            }
        }
    }

    fn expected(self) -> &'static str {
        match self {
            Spelling::Class => "an exact class name like `a.Outer$Inner`",
            Spelling::ClassPattern => "a class name like `a.Outer$Inner`, with `*` only at either end",
            Spelling::Member => "a simple name, with `*` only at either end",
        }
    }
}

fn names(key: &str, list: &Names, spelling: Spelling) -> Verdict {
    if list.texts.is_empty() {
        return Err(format!("`{key}` is empty"));
    }
    optional_names(key, list, spelling)
}

fn optional_names(key: &str, list: &Names, spelling: Spelling) -> Verdict {
    match list.texts.iter().find(|name| !spelling.allows(name)) {
        Some(name) => Err(format!("`{key}` has `{name}`, expected {}", spelling.expected())),
        None => Ok(()),
    }
}
