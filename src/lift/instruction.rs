//! Bytecode instructions, cut down to what they do to the stack, the heap and control.

use anyhow::{Result, bail, ensure};

use super::bytes::Bytes;
use super::ir::{Arithmetic, Comparison, Invoke};

/// Jump targets are code offsets, and other `u16`s are constants or local slots.
/// Sizes count stack slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Pops and pushes values that are not tracked.
    Opaque {
        pops: u8,
        pushes: u8,
    },
    Null,
    Int {
        value: i32,
        size: u8,
    },
    Constant {
        index: u16,
        size: u8,
    },
    Load {
        slot: u16,
        size: u8,
    },
    Store {
        slot: u16,
        size: u8,
    },
    Increment(u16),
    /// Copies the top `count` slots to below `below` more.
    Duplicate {
        count: u8,
        below: u8,
    },
    Swap,
    /// Changes an integer's width.
    Resize {
        from: u8,
        to: u8,
    },
    Arithmetic {
        kind: Arithmetic,
        operand_size: u8,
        result_size: u8,
    },
    GetElement,
    PutElement,
    /// In an array of `int`, which may be the table of a switch on an enum.
    GetInt,
    PutInt,
    GetField(u16),
    PutField(u16),
    GetStatic(u16),
    PutStatic(u16),
    Call(u16, Invoke),
    DynamicCall(u16),
    New(u16),
    NewArray(u16),
    Cast(u16),
    InstanceOf(u16),
    MonitorEnter,
    MonitorExit,
    Branch {
        comparison: Comparison,
        against: Against,
        target: u32,
    },
    Goto(u32),
    /// Its place in [`Instructions::switches`].
    Switch(u16),
    JumpToSubroutine(u32),
    ReturnFromSubroutine,
    Return {
        size: u8,
    },
    Throw,
}

impl Instruction {
    pub const NOTHING: Instruction = opaque(0, 0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Against {
    Zero,
    Null,
    Operand,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    pub default: u32,
    pub cases: Vec<(i32, u32)>,
}

/// The code of one method.
#[derive(Default)]
pub struct Instructions {
    /// Each with its offset.
    pub list: Vec<(u32, Instruction)>,
    pub switches: Vec<Switch>,
    pub has_jumps: bool,
}

impl Instructions {
    /// Replaces what it held.
    pub fn decode(&mut self, code: &[u8]) -> Result<()> {
        self.decode_skipping(code, |_| 0).map(drop)
    }

    /// As [`Instructions::decode`] for code with no handlers. If it is long and has no jumps, this leaves out what
    /// fills an array with constants. Such tables are a third of all code in some programs, and hold no lock.
    pub fn decode_without_tables(&mut self, code: &[u8]) -> Result<()> {
        /// A shorter table saves no time.
        const TABLE_INSTRUCTIONS: usize = 200;
        if code.len() <= TABLE_INSTRUCTIONS {
            return self.decode(code);
        }
        let skipped = ELEMENT_INSTRUCTIONS * self.decode_skipping(code, constant_element)?;
        if !self.has_jumps && self.list.len() + skipped > TABLE_INSTRUCTIONS {
            self.drop_constant_tables();
        } else if skipped > 0 {
            return self.decode(code);
        }
        Ok(())
    }

    /// `skip` says how many bytes to pass over at each instruction. Returns how often that was any.
    fn decode_skipping(&mut self, code: &[u8], skip: impl Fn(&[u8]) -> usize) -> Result<usize> {
        ensure!(!code.is_empty(), "the code is empty");
        ensure!(code.len() <= u16::MAX.into(), "the code is longer than 64 KB");
        self.list.clear();
        self.switches.clear();
        self.has_jumps = false;
        let (bytes, mut skips) = (&mut Bytes(code), 0);
        loop {
            if let skipped @ 1.. = skip(bytes.0) {
                bytes.take(skipped)?;
                skips += 1;
                continue;
            }
            let Some(&opcode) = bytes.0.split_off_first() else { return Ok(skips) };
            let offset = (code.len() - bytes.0.len() - 1) as u32;
            let instruction = match WITHOUT_OPERANDS[usize::from(opcode)] {
                Some(instruction) => instruction,
                None => self.with_operands(opcode, bytes, offset)?,
            };
            self.list.push((offset, instruction));
        }
    }

    /// Also drops the arrays of numbers, and the arrays of arrays, which the bytes alone do not show.
    fn drop_constant_tables(&mut self) {
        use Instruction::*;
        const COPY: Instruction = Duplicate { count: 1, below: 0 };
        let mut kept = 0;
        for index in 0..self.list.len() {
            let next = self.list[index];
            let filling = match (&self.list[..kept], next.1) {
                ([.., (_, COPY), (_, Int { .. }), (_, Constant { size: 1, .. })], PutElement) => 3,
                ([.., (_, COPY), (_, Int { .. }), (_, Int { .. }), (_, NewArray(_))], PutElement) => 4,
                (
                    [.., (_, COPY), (_, Int { .. }), (_, Int { size: 1, .. })],
                    PutInt | Opaque { pops: 3, pushes: 0 },
                ) => 3,
                _ => 0,
            };
            self.list[kept] = next;
            kept = if filling == 0 { kept + 1 } else { kept - filling };
        }
        self.list.truncate(kept);
    }

    /// The numbers are the opcodes of JVMS 6.5.
    #[inline(always)]
    fn with_operands(&mut self, opcode: u8, bytes: &mut Bytes<'_>, at: u32) -> Result<Instruction> {
        use Instruction::*;
        Ok(match opcode {
            16 => int((bytes.u8()? as i8).into()),
            17 => int(bytes.i16()?.into()),
            18 => Constant { index: bytes.u8()?.into(), size: 1 },
            19 => Constant { index: bytes.u16()?, size: 1 },
            20 => Constant { index: bytes.u16()?, size: 2 },
            21..=25 | 54..=58 => local(opcode, bytes.u8()?.into()),
            132 => Increment(bytes.take(2)?[0].into()),
            178 => GetStatic(bytes.u16()?),
            179 => PutStatic(bytes.u16()?),
            180 => GetField(bytes.u16()?),
            181 => PutField(bytes.u16()?),
            182 => Call(bytes.u16()?, Invoke::Virtual),
            183 => Call(bytes.u16()?, Invoke::Special),
            184 => Call(bytes.u16()?, Invoke::Static),
            185 => Call(Bytes(bytes.take(4)?).u16()?, Invoke::Virtual),
            186 => DynamicCall(Bytes(bytes.take(4)?).u16()?),
            187 => New(bytes.u16()?),
            188 => bytes.u8().map(|_element_type| opaque(1, 1))?,
            189 => NewArray(bytes.u16()?),
            192 => Cast(bytes.u16()?),
            193 => InstanceOf(bytes.u16()?),
            196 => match (bytes.u8()?, bytes.u16()?) {
                (widened @ (21..=25 | 54..=58), slot) => local(widened, slot),
                (132, slot) => bytes.i16().map(|_step| Increment(slot))?,
                (169, _) => ReturnFromSubroutine,
                (widened, _) => bail!("the opcode {widened} at offset {at} has no wide form"),
            },
            197 => opaque(bytes.take(3)?[2], 1),
            _ => self.jump(opcode, bytes, at)?,
        })
    }

    fn jump(&mut self, opcode: u8, bytes: &mut Bytes<'_>, at: u32) -> Result<Instruction> {
        use Comparison::*;
        use Instruction::{Branch, Goto, JumpToSubroutine, ReturnFromSubroutine};
        const COMPARISONS: [Comparison; 6] = [Equal, NotEqual, Less, GreaterOrEqual, Greater, LessOrEqual];
        self.has_jumps = true;
        let mut near = || bytes.i16().map(|distance| at.wrapping_add_signed(distance.into()));
        let branch = |first: u8, against, target| Branch {
            comparison: COMPARISONS[usize::from(opcode - first)],
            against,
            target,
        };
        Ok(match opcode {
            153..=158 => branch(153, Against::Zero, near()?),
            159..=164 => branch(159, Against::Operand, near()?),
            165 | 166 => branch(165, Against::Operand, near()?),
            198 | 199 => branch(198, Against::Null, near()?),
            167 => Goto(near()?),
            168 => JumpToSubroutine(near()?),
            169 => bytes.u8().map(|_slot| ReturnFromSubroutine)?,
            170 | 171 => {
                self.switches.push(switch(bytes, at, opcode == 170)?);
                Instruction::Switch(self.switches.len() as u16 - 1)
            }
            200 => Goto(at.wrapping_add_signed(bytes.i32()?)),
            201 => JumpToSubroutine(at.wrapping_add_signed(bytes.i32()?)),
            _ => bail!("the opcode {opcode} at offset {at} is unknown"),
        })
    }
}

const ELEMENT_INSTRUCTIONS: usize = 4;

/// The length of a leading `dup`, index, `ldc` and `aastore`, or else zero.
fn constant_element(code: &[u8]) -> usize {
    let ([89, 2..=8, rest @ ..] | [89, 16, _, rest @ ..] | [89, 17, _, _, rest @ ..]) = code else {
        return 0;
    };
    let ([18, _, 83, rest @ ..] | [19, _, _, 83, rest @ ..]) = rest else { return 0 };
    code.len() - rest.len()
}

fn switch(table: &mut Bytes<'_>, at: u32, is_dense: bool) -> Result<Switch> {
    let _padding = table.take(3 - at as usize % 4)?;
    let default = at.wrapping_add_signed(table.i32()?);
    let mut cases = Vec::new();
    if is_dense {
        for key in table.i32()?..=table.i32()? {
            cases.push((key, at.wrapping_add_signed(table.i32()?)));
        }
    } else {
        for _ in 0..table.i32()? {
            cases.push((table.i32()?, at.wrapping_add_signed(table.i32()?)));
        }
    }
    Ok(Switch { default, cases })
}

/// Many opcodes come in rows for `int`, `long`, `float`, `double` and references, in this order.
const fn size_of_type(place_in_row: u8) -> u8 {
    1 + place_in_row % 2
}

fn local(opcode: u8, slot: u16) -> Instruction {
    match opcode {
        ..54 => Instruction::Load { slot, size: size_of_type(opcode - 21) },
        54.. => Instruction::Store { slot, size: size_of_type(opcode - 54) },
    }
}

const fn opaque(pops: u8, pushes: u8) -> Instruction {
    Instruction::Opaque { pops, pushes }
}

const fn int(value: i32) -> Instruction {
    Instruction::Int { value, size: 1 }
}

const fn arithmetic(kind: Arithmetic, size: u8) -> Instruction {
    Instruction::Arithmetic { kind, operand_size: size, result_size: size }
}

static WITHOUT_OPERANDS: [Option<Instruction>; 256] = {
    let (mut table, mut opcode) = ([None; 256], 0);
    while opcode < table.len() {
        table[opcode] = without_operands(opcode as u8);
        opcode += 1;
    }
    table
};

const fn without_operands(opcode: u8) -> Option<Instruction> {
    use Instruction as I;
    Some(match opcode {
        0 => I::NOTHING,
        1 => I::Null,
        2..=8 => int(opcode as i32 - 3),
        9 | 10 => I::Int { value: opcode as i32 - 9, size: 2 },
        // Whole numbers compare alike in any type.
        11..=13 => int(opcode as i32 - 11),
        14 | 15 => I::Int { value: opcode as i32 - 14, size: 2 },
        26..=45 => I::Load { slot: (opcode as u16 - 26) % 4, size: size_of_type((opcode - 26) / 4) },
        46 => I::GetInt,
        48 | 51..=53 => opaque(2, 1), // faload, baload, caload, saload
        47 | 49 => opaque(2, 2),      // laload, daload
        50 => I::GetElement,
        59..=78 => I::Store { slot: (opcode as u16 - 59) % 4, size: size_of_type((opcode - 59) / 4) },
        79 => I::PutInt,
        81 | 84..=86 => opaque(3, 0), // fastore, bastore, castore, sastore
        80 | 82 => opaque(4, 0),      // lastore, dastore
        83 => I::PutElement,
        87 | 88 => opaque(opcode - 86, 0), // pop, pop2
        89..=94 => I::Duplicate { count: 1 + (opcode - 89) / 3, below: (opcode - 89) % 3 },
        95 => I::Swap,
        96 => arithmetic(Arithmetic::Sum, 1),         // iadd
        100 => arithmetic(Arithmetic::Difference, 1), // isub
        // imul, idiv, ishl, ishr, iushr, ior, ixor
        104 | 108 | 120 | 122 | 124 | 128 | 130 => arithmetic(Arithmetic::Other, 1),
        // ladd, lsub, lmul, ldiv, lor, lxor
        97 | 101 | 105 | 109 | 129 | 131 => arithmetic(Arithmetic::Other, 2),
        98 | 102 | 106 | 110 | 114 => opaque(2, 1), // fadd, fsub, fmul, fdiv, frem
        99 | 103 | 107 | 111 | 115 => opaque(4, 2), // dadd, dsub, dmul, ddiv, drem
        112 => arithmetic(Arithmetic::Remainder, 1), // irem
        113 => arithmetic(Arithmetic::Remainder, 2), // lrem
        126 => arithmetic(Arithmetic::Mask, 1),     // iand
        127 => arithmetic(Arithmetic::Mask, 2),     // land
        // ineg, fneg, i2f, f2i, i2b, i2c, i2s, arraylength
        116 | 118 | 134 | 139 | 145..=147 | 190 => opaque(1, 1),
        117 | 119 | 138 | 143 => opaque(2, 2), // lneg, dneg, l2d, d2l
        121 | 123 | 125 => opaque(3, 2),       // lshl, lshr, lushr
        133 => I::Resize { from: 1, to: 2 },
        135 | 140 | 141 => opaque(1, 2), // i2d, f2l, f2d
        136 => I::Resize { from: 2, to: 1 },
        137 | 142 | 144 => opaque(2, 1), // l2f, d2i, d2f
        148 | 151 | 152 => I::Arithmetic { kind: Arithmetic::Compare, operand_size: 2, result_size: 1 },
        149 | 150 => arithmetic(Arithmetic::Compare, 1),
        172..=176 => I::Return { size: size_of_type(opcode - 172) },
        177 => I::Return { size: 0 },
        191 => I::Throw,
        194 => I::MonitorEnter,
        195 => I::MonitorExit,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const NEW_ARRAY: [u8; 5] = [16, 100, 189, 0, 1];
    /// With each width of index and of constant.
    const ELEMENTS: [u8; 19] = [89, 3, 18, 2, 83, 89, 16, 9, 19, 1, 2, 83, 89, 17, 1, 0, 18, 2, 83];
    const RETURN_OBJECT: [u8; 1] = [176];

    fn decoded(parts: &[&[u8]]) -> Vec<(u32, Instruction)> {
        let mut code = Instructions::default();
        code.decode_without_tables(&parts.concat()).unwrap();
        code.list
    }

    #[test]
    fn a_long_table_of_constants_is_left_out() {
        let end = (5 + 20 * 19, Instruction::Return { size: 1 });
        let found = decoded(&[&NEW_ARRAY, &ELEMENTS.repeat(20), &RETURN_OBJECT]);
        assert_eq!(found, [(0, int(100)), (2, Instruction::NewArray(1)), end]);
    }

    #[test]
    fn a_table_stays_where_a_jump_may_lead_into_it() {
        let jump_over_itself = [167, 0, 3];
        let found = decoded(&[&NEW_ARRAY, &jump_over_itself, &ELEMENTS.repeat(20), &RETURN_OBJECT]);
        assert_eq!(found.len(), 4 + 20 * 3 * ELEMENT_INSTRUCTIONS);
    }
}
