//! The rules: their ids, and the other names that they answer to.

/// One kind of finding. The order is the order of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rule {
    Deadlock,
    WaitDeadlock,
    SelfDeadlock,
    ClassInitDeadlock,
    LockLeak,
    LockLevel,
    Lockless,
    CallbackUnderLock,
    UiBlocking,
    UiStarvation,
    UiIpc,
    UiIo,
    UiRegex,
    UiLock,
}

impl Rule {
    pub const ALL: [Rule; 14] = [
        Rule::Deadlock,
        Rule::WaitDeadlock,
        Rule::SelfDeadlock,
        Rule::ClassInitDeadlock,
        Rule::LockLeak,
        Rule::LockLevel,
        Rule::Lockless,
        Rule::CallbackUnderLock,
        Rule::UiBlocking,
        Rule::UiStarvation,
        Rule::UiIpc,
        Rule::UiIo,
        Rule::UiRegex,
        Rule::UiLock,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Rule::Deadlock => "deadlock",
            Rule::WaitDeadlock => "wait-deadlock",
            Rule::SelfDeadlock => "self-deadlock",
            Rule::ClassInitDeadlock => "class-init-deadlock",
            Rule::LockLeak => "lock-leak",
            Rule::LockLevel => "lock-level",
            Rule::Lockless => "lockless",
            Rule::CallbackUnderLock => "callback-under-lock",
            Rule::UiBlocking => "ui-blocking",
            Rule::UiStarvation => "ui-starvation",
            Rule::UiIpc => "ui-ipc",
            Rule::UiIo => "ui-io",
            Rule::UiRegex => "ui-regex",
            Rule::UiLock => "ui-lock",
        }
    }

    /// The issue type under which Infer reports the same thing.
    pub fn infer_name(self) -> Option<&'static str> {
        match self {
            Rule::Deadlock => Some("DEADLOCK"),
            Rule::Lockless => Some("LOCKLESS_VIOLATION"),
            Rule::CallbackUnderLock => Some("ARBITRARY_CODE_EXECUTION_UNDER_LOCK"),
            Rule::UiBlocking | Rule::UiStarvation => Some("STARVATION"),
            Rule::UiIpc => Some("IPC_ON_UI_THREAD"),
            Rule::UiIo => Some("STRICT_MODE_VIOLATION"),
            Rule::UiRegex => Some("REGEX_OP_ON_UI_THREAD"),
            Rule::UiLock => Some("LOCK_ON_UI_THREAD"),
            Rule::WaitDeadlock
            | Rule::SelfDeadlock
            | Rule::ClassInitDeadlock
            | Rule::LockLeak
            | Rule::LockLevel => None,
        }
    }

    pub fn is_on_by_default(self) -> bool {
        !matches!(self, Rule::UiRegex | Rule::UiLock)
    }

    /// Whether `name` is one of the rule's names, or Infer's name without its first word.
    pub fn answers_to_ending(self, name: &str) -> bool {
        let ending = self.infer_name().and_then(|full| full.split_once('_')).map(|(_, rest)| letters(rest));
        Rule::named(name).contains(&self) || ending == Some(letters(name))
    }

    /// The rules that `name` means: none if it is unknown, two for Infer's `STARVATION`.
    /// Case, spaces, `_` and `-` do not matter.
    pub fn named(name: &str) -> Vec<Rule> {
        let wanted = letters(name);
        let answers = |rule: &Rule| {
            letters(rule.id()) == wanted || rule.infer_name().is_some_and(|n| letters(n) == wanted)
        };
        Rule::ALL.into_iter().filter(answers).collect()
    }
}

fn letters(name: &str) -> String {
    name.replace([' ', '_', '-'], "").to_ascii_lowercase()
}
