//! The executors whose tasks something waits for as a whole, as `awaitTermination` does.

use rustc_hash::FxHashSet;

use super::{CalleeId, FieldId, Flow, OpSite, Program};

#[derive(Default)]
pub struct AwaitedExecutors {
    pub fields: FxHashSet<FieldId>,
    pub allocations: FxHashSet<OpSite>,
}

impl Program {
    pub fn awaited_executors(&self) -> &AwaitedExecutors {
        self.awaited_executors.get_or_init(|| {
            let mut found = AwaitedExecutors::default();
            for callee in (0..self.callee_count() as u32).map(CalleeId) {
                let awaits = self.callee(callee).model().and_then(|model| model.awaits);
                let Some(awaits) = awaits.filter(|awaits| awaits.tasks) else { continue };
                for call in self.virtual_calls(callee).iter().filter(|call| call.is_call()) {
                    let code = self.code(call.method);
                    let Some(executor) = code.operand(call.op, awaits.on) else { continue };
                    found.fields.extend(self.field_read_by(code, executor));
                    found.allocations.extend(self.origins(Flow::Value(code.id, executor, false)).sites());
                }
            }
            found
        })
    }
}
