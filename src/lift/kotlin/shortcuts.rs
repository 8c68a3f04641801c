//! Takes a constant straight to where the branch on it leads.
//!
//! For `?.`, `?:`, `as?` and inlined tests, kotlinc merges paths and then tests the merged value to part them again.

use smallvec::SmallVec;

use crate::lift::instruction::{Against, Instruction, Instructions, Switch};
use crate::lift::ir::Comparison;

/// The most instructions that one shortcut passes.
const STEPS: usize = 12;

pub fn take_shortcuts(code: &mut Instructions) {
    if !code.has_jumps {
        return;
    }
    for at in 0..code.list.len() {
        if let Some(target) = after_tests_of_constant(code, at) {
            code.list[at].1 = Instruction::Goto(target);
        }
    }
    for at in 0..code.list.len() {
        make_switch_of_one_case(code, at);
    }
}

/// Where control is once the constant that is pushed at `start` has been tested and is off the stack.
fn after_tests_of_constant(code: &Instructions, start: usize) -> Option<u32> {
    // `null` is zero.
    let (mut stack, mut at, mut is_tested) = (SmallVec::<[i32; 4]>::new(), start, false);
    for _ in 0..STEPS {
        let &(offset, instruction) = code.list.get(at)?;
        if at > start && stack.is_empty() {
            return is_tested.then_some(offset);
        }
        let mut jump = None;
        match instruction {
            Instruction::Null => stack.push(0),
            Instruction::Int { value, size: 1 } => stack.push(value),
            _ if at == start => return None,
            Instruction::Duplicate { count: 1, below: 0 } => stack.push(*stack.last()?),
            Instruction::Opaque { pops: 1, pushes: 0 } => _ = stack.pop(),
            Instruction::Cast(_) => {}
            Instruction::Goto(target) => jump = Some(target),
            Instruction::Branch { comparison, against, target } => {
                let right = if against == Against::Operand { stack.pop()? } else { 0 };
                jump = comparison.holds(stack.pop()?.into(), right.into()).then_some(target);
                is_tested = true;
            }
            Instruction::Switch(index) => {
                let (Switch { default, cases }, key) = (&code.switches[usize::from(index)], stack.pop()?);
                jump = Some(cases.iter().find(|case| case.0 == key).map_or(*default, |case| case.1));
                is_tested = true;
            }
            _ => return None,
        }
        at = match jump {
            Some(target) => {
                code.list.binary_search_by_key(&target, |it| it.0).ok().filter(|&next| next > at)?
            }
            None => at + 1,
        };
    }
    None
}

/// A `when` on an enum with one case compares its table's entry, where one with more has a switch.
fn make_switch_of_one_case(code: &mut Instructions, at: usize) {
    use Instruction::{Branch, Call, GetInt, Int};
    if let [(_, Call(..)), (_, GetInt), (_, key), (next, branch), ..] = &mut code.list[at..]
        && let Int { value, size: 1 } = *key
        && let Branch { comparison: Comparison::NotEqual, against: Against::Operand, target } = *branch
        && let Ok(index) = u16::try_from(code.switches.len())
    {
        code.switches.push(Switch { default: target, cases: vec![(value, *next)] });
        (*key, *branch) = (Instruction::Switch(index), Instruction::NOTHING);
    }
}
