//! Kotlin's default arguments. A method in front of the function fills in those that a mask says were left out.

use super::Code;
use crate::lift::ir::{Access, Arithmetic, Value, ValueId};

/// A parameter that has a default.
pub struct Defaulted {
    /// Not zero if the default applies.
    pub is_left_out: ValueId,
    pub given: ValueId,
    pub default: ValueId,
}

impl Code<'_> {
    /// What decides the phi, if it stands for such a parameter.
    pub fn defaulted(&self, phi: ValueId) -> Option<Defaulted> {
        let Value::Phi { slot, inputs } = self.body.value(phi) else { return None };
        let &[given, default] = self.body.list(inputs) else { return None };
        if !self.method.access.contains(Access::SYNTHETIC)
            || usize::from(slot) >= self.method.parameter_slots()
        {
            return None;
        }
        // Values are in the order of the code, where each test is followed by its default and then by the phi.
        let is_test =
            |&value: &ValueId| matches!(self.body.value(value), Value::Arithmetic(Arithmetic::LeftOut, ..));
        Some(Defaulted { is_left_out: (0..phi).rfind(is_test)?, given, default })
    }
}
