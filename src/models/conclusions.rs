//! What the analysis concludes from the keys of a method's model.

use super::schema::{BlockKind, LockAction, LockMode, MethodModel, Role, Room};
use super::syntax::{Names, Operand, Place, RunsOn};

impl MethodModel {
    /// Whether it is known to declare no checked exception, as a signal or a collection's method is.
    pub fn throws_only_unchecked(&self) -> bool {
        let moves_values = self.returns.is_some() || self.stores.is_some() || self.makes.is_some();
        let is_plain = self.blocks.is_none() && self.lock.is_none() && self.runs.is_none();
        self.signals.is_some() || (is_plain && self.throws.map_or(moves_values, |throws| !throws))
    }

    pub fn throws_checked(&self) -> bool {
        self.throws.unwrap_or_else(|| match self.blocks.map(|blocks| blocks.kind) {
            Some(BlockKind::Sleep | BlockKind::Wait | BlockKind::Stream | BlockKind::Network) => true,
            Some(BlockKind::Disk) => self.makes.is_some(),
            _ => false,
        })
    }

    /// What it waits for, if that stays complete: a future or a latch, but no queue and no lock.
    pub fn awaited_end(&self) -> Option<Operand> {
        self.awaits.filter(|_| self.returns.is_none() && self.lock.is_none()).map(|awaits| awaits.on)
    }

    /// The future that it completes. A latch may need more signals, and has no callbacks.
    pub fn completed(&self) -> Option<Operand> {
        let has_callbacks = self.blocks.is_some_and(|blocks| blocks.kind == BlockKind::Callbacks);
        self.signals.filter(|_| has_callbacks).or(self.cancels)
    }

    /// Whether it stands for a test in a loop, and so holds for that one call only.
    pub fn is_busy_wait(&self) -> bool {
        self.polls.is_some() && self.awaits.is_some()
    }

    /// Whether it waits for every task of an executor.
    pub fn awaits_tasks(&self) -> bool {
        self.awaits.is_some_and(|awaits| awaits.tasks) && self.returns.is_none()
    }

    /// Whether it waits for the next task of an executor to end, and returns that one.
    pub fn awaits_next_task(&self) -> bool {
        self.awaits.is_some_and(|awaits| awaits.tasks) && self.returns.is_some()
    }

    /// For a call that returns what its receiver's task made once: that task's methods.
    pub fn remembered_task(&self) -> Option<&Names> {
        let is_result = |gives: Operand| gives.place == Place::Result && !gives.element;
        let runs = self.runs.as_ref().filter(|runs| runs.task == Operand::default())?;
        runs.gives.is_some_and(is_result).then_some(&runs.methods)
    }

    /// Whether its result is one mode of a read-write lock.
    pub fn gives_view(&self) -> bool {
        self.makes.is_some_and(|makes| matches!(makes.role, Role::ReadView | Role::WriteView))
    }

    /// The operand whose thread runs its task.
    pub fn executor(&self) -> Option<Operand> {
        if let RunsOn::Executor(executor) = self.runs.as_ref()?.on { Some(executor) } else { None }
    }

    /// Whether its result is the calling thread, or its looper.
    pub fn gives_current_thread(&self) -> bool {
        self.makes.is_some_and(|makes| makes.role == Role::Current)
    }

    /// The semaphore, queue or latch that it gets past only once that has been signalled.
    pub fn takes_from(&self) -> Option<Operand> {
        let permit = self.lock.filter(|lock| lock.mode == LockMode::Permit).map(|lock| lock.on);
        // A monitor's waiters each have their own condition, and a barrier's signal as they wait.
        let awaited = self.awaits.filter(|awaits| awaits.releases.is_none()).map(|awaits| awaits.on);
        permit.or(awaited).filter(|_| self.signals.is_none())
    }

    /// Whether it can end another thread's wait.
    pub fn can_signal(&self) -> bool {
        self.signals.is_some() || self.room == Some(Room::Frees)
    }

    /// Whether it can wait for another thread.
    pub fn can_await(&self) -> bool {
        self.awaits.is_some() || self.room == Some(Room::Awaits)
    }

    pub fn surely_takes_lock(&self) -> bool {
        self.lock.is_some_and(|lock| lock.action == LockAction::Acquire)
            && self.blocks.is_none()
            && !self.throws_checked()
    }

    pub fn releases_lock(&self) -> bool {
        self.lock.is_some_and(|lock| lock.action == LockAction::Release)
    }
}
