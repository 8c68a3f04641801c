//! Damaged copies of our own classes and archives never crash or hang the binary, and are named.
//!
//! `SEED` picks other mutants, and `ROUNDS` sets how many batches of them there are.

mod common;

use std::fs;
use std::io::{Cursor, Write};
use std::mem::discriminant;
use std::path::Path;
use std::time::Duration;

use classfile_parser::attribute_info::code_attribute_parser;
use classfile_parser::code_attribute::code_parser;
use classfile_parser::constant_info::ConstantInfo;
use classfile_parser::{ClassFile, class_parser};
use zip::CompressionMethod::{self, Deflated, Stored};

use common::cases::Cases;
use common::sarif::Report;
use common::{Program, assert_each, files_below, testdata};

/// Only ends a run that would never end.
const HANG: Duration = Duration::from_secs(300);

#[test]
fn a_damaged_class_is_analysed_or_named() {
    let originals = our_classes();
    assert_each(&seeds(16), |&seed| {
        let random = &mut Random(seed);
        let program = Program::empty();
        let mut cut_short = Vec::new();
        let mut entries = Vec::new();
        for (number, original) in originals.iter().enumerate() {
            let name = format!("{number}.class");
            let mut bytes = original.clone();
            match random.below(10) {
                0 => {
                    bytes.truncate(random.below(bytes.len()));
                    cut_short.push(name.clone());
                }
                1 | 2 => damage_bytes(&mut bytes, random),
                _ => _ = (0..8).find_map(|_| rewire(&mut bytes, random)),
            }
            entries.push((name, bytes));
        }
        program.write("mutants.jar", archive(&entries, Stored));

        judge(program, seed, |program| {
            let report = check(program)?.map_err(|error| format!("refused: {error}"))?;
            let notices = report.notifications();
            let is_named = |name: &str| notices.iter().any(|it| it.contains(&format!("!/{name}: ")));
            if let Some(name) = cut_short.iter().find(|name| !is_named(name)) {
                return Err(format!("{name} is cut short, and no warning names it"));
            }
            let named = entries.iter().filter(|(name, _)| is_named(name)).count();
            let analysed = number_after("classes: ", &report.stderr).unwrap();
            let repeated = usize::from(report.stderr.contains("occurs more than once"))
                + number_after("likewise ", &report.stderr).unwrap_or(0);
            if analysed + named + repeated != entries.len() {
                return Err(format!("of {}, {analysed} were analysed and {named} named", entries.len()));
            }
            if analysed < entries.len() / 3 || report.findings.is_empty() {
                return Err(format!("only {analysed} mutants reached the analysis, or it found nothing"));
            }
            Ok(())
        })
    });
}

#[test]
fn an_archive_that_is_cut_short_is_named() {
    assert_each(&seeds(2), |&seed| {
        let entries = damaged_archives(seed, |bytes, random| bytes.truncate(random.below(bytes.len())));
        judge(Program::empty(), seed, |program| {
            program.write("mutants.jar", archive(&entries, Stored));
            let report = check(program)?.map_err(|error| format!("refused: {error}"))?;
            let notices = report.notifications();
            match entries[1..].iter().find(|(name, _)| !notices.iter().any(|notice| notice.contains(name))) {
                Some((name, _)) => Err(format!("no warning names {name}")),
                None => Ok(()),
            }
        })
    });
}

#[test]
fn a_damaged_archive_that_ends_the_run_is_named() {
    assert_each(&seeds(4), |&seed| {
        let mut entries = damaged_archives(seed, damage_bytes);
        judge(Program::empty(), seed, |program| {
            loop {
                program.write("mutants.jar", archive(&entries, Stored));
                let Err(error) = check(program)? else { return Ok(()) };
                // A damaged size can be past a limit. Go on with the mutants that were not reached.
                let culprit = entries[1..].iter().position(|(name, _)| error.contains(name));
                entries.drain(1..=1 + culprit.ok_or(format!("the error names no mutant: {error}"))?);
            }
        })
    });
}

/// A whole archive, and then mutants. They are resources, since a damaged library would end the run.
fn damaged_archives(seed: u64, damage: fn(&mut Vec<u8>, &mut Random)) -> Vec<(String, Vec<u8>)> {
    let (originals, random) = (our_archives(), &mut Random(seed));
    let mutants = (0..300).map(|number| {
        let mut bytes = random.pick(&originals).clone();
        damage(&mut bytes, random);
        (format!("resources/{number}.jar"), bytes)
    });
    std::iter::once(("whole.jar".to_owned(), demo_jar())).chain(mutants).collect()
}

fn seeds(default_rounds: u64) -> Vec<u64> {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().expect(name));
    (setting("SEED", 1)..).take(setting("ROUNDS", default_rounds) as usize).collect()
}

/// Keeps the input of a round that fails.
fn judge(
    program: Program,
    seed: u64,
    test: impl FnOnce(&Program) -> Result<(), String>,
) -> Result<(), String> {
    test(&program).map_err(|error| {
        let kept = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap().keep().join("mutants.jar");
        fs::copy(program.root().join("mutants.jar"), &kept).unwrap();
        format!("SEED={seed} ROUNDS=1, kept as {}: {error}", kept.display())
    })
}

/// Checks `mutants.jar`. The outer error is a crash or a hang. The inner one is a proper refusal.
fn check(program: &Program) -> Result<Result<Report, String>, String> {
    let mut command = program.impasse();
    command.args([
        "check",
        "mutants.jar",
        "--enable",
        "all",
        "--confidence",
        "low",
        "--format",
        "sarif",
        "--stats",
    ]);
    let output = command.timeout(HANG).output().map_err(|error| error.to_string())?;
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    // A panic is caught, so the exit code alone does not show it.
    if let Some(at) = stderr.find("panicked at") {
        return Err(stderr[at..].lines().take(2).collect::<Vec<_>>().join(" "));
    }
    match output.status.code() {
        Some(code @ (0 | 1)) => Report::parse(&output.stdout, code, stderr).map(Ok),
        Some(2) => Ok(Err(stderr)),
        _ => Err(format!("impasse crashed or hung: {}", output.status)),
    }
}

fn number_after(label: &str, text: &str) -> Option<usize> {
    text.split_once(label)?.1.split_whitespace().next()?.replace(',', "").parse().ok()
}

fn demo_jar() -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("demo/demo.jar")).unwrap()
}

fn prebuilt_jar(name: &str) -> Vec<u8> {
    fs::read(testdata().join("prebuilt").join(name)).unwrap()
}

/// From javac 17 and 25, ecj and kotlinc.
fn our_classes() -> Vec<Vec<u8>> {
    let program = Cases::compile(&["-g"]).program;
    for jar in [demo_jar(), prebuilt_jar("jsr.jar"), prebuilt_jar("java21.jar"), prebuilt_jar("kotlin.jar")] {
        zip::ZipArchive::new(Cursor::new(jar)).unwrap().extract(program.classes()).unwrap();
    }
    let mut files = files_below(&program.classes());
    files.retain(|file| file.extension().is_some_and(|extension| extension == "class"));
    files.iter().map(|file| fs::read(file).unwrap()).collect()
}

fn our_archives() -> Vec<Vec<u8>> {
    let nested = [("resources/demo.jar".to_owned(), demo_jar())];
    let with_script = [b"#!/bin/sh\nexit\n".to_vec(), demo_jar()].concat();
    vec![
        demo_jar(),
        prebuilt_jar("jsr.jar"),
        with_script,
        archive(&nested, Stored),
        archive(&nested, Deflated),
    ]
}

fn archive(entries: &[(String, Vec<u8>)], method: CompressionMethod) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_method(method).large_file(true);
    for (name, bytes) in entries {
        archive.start_file(name, options).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Damage that knows nothing of the format.
fn damage_bytes(bytes: &mut Vec<u8>, random: &mut Random) {
    for _ in 0..=random.below(3) {
        let at = random.below(bytes.len());
        let end = bytes.len().min(at + 1 + random.below(4));
        match random.below(8) {
            0..=2 => bytes[at] ^= 1 << random.below(8),
            3 | 4 => bytes[at] = random.below(256) as u8,
            5 => bytes[at..end].fill(*random.pick(&[0, 0x7F, 0x80, 0xFF])),
            6 => bytes.insert(at, random.below(256) as u8),
            _ => drop(bytes.drain(at..end)),
        }
    }
}

/// Damage that mostly leaves a class readable, so that the analysis meets what no compiler makes.
/// `None` if the class has no place for the kind that was drawn.
fn rewire(bytes: &mut [u8], random: &mut Random) -> Option<()> {
    let (_, class) = class_parser(bytes).ok()?;
    let (at, value) = match random.below(8) {
        0 => other_supertype(bytes, &class, random)?,
        1 => other_method_header(bytes, &class, random)?,
        _ => other_instruction(bytes, &class, random)?,
    };
    bytes[at..at + value.len()].copy_from_slice(&value);
    Some(())
}

/// Where to write, and what.
type Edit = (usize, Vec<u8>);

/// This makes cycles of inheritance, too.
fn other_supertype(bytes: &[u8], class: &ClassFile, random: &mut Random) -> Option<Edit> {
    let header = find(bytes, &words(&[class.this_class, class.super_class, class.interfaces_count]))?;
    let offset = if class.interfaces.is_empty() { 2 } else { *random.pick(&[2, 6]) };
    Some((header + offset, words(&[constant_like(class.this_class, class, random)?])))
}

fn other_method_header(bytes: &[u8], class: &ClassFile, random: &mut Random) -> Option<Edit> {
    let (method, other) = (random.try_pick(&class.methods)?, random.try_pick(&class.methods)?);
    let mut header = [method.access_flags.bits(), method.name_index, method.descriptor_index];
    let at = find(bytes, &words(&header))?;
    match random.below(3) {
        0 => header[0] ^= 1 << random.below(13),
        1 => header[1] = other.name_index,
        _ => header[2] = other.descriptor_index,
    }
    Some((at, words(&header)))
}

fn other_instruction(bytes: &[u8], class: &ClassFile, random: &mut Random) -> Option<Edit> {
    const NAMES_A_CONSTANT: std::ops::RangeInclusive<u8> = 0xB2..=0xBB;
    const JUMPS: std::ops::RangeInclusive<u8> = 0x99..=0xA8;
    const MONITOR_ENTER_OR_EXIT: std::ops::RangeInclusive<u8> = 0xC2..=0xC3;

    let attribute = random.try_pick(&class.methods)?.attributes.iter().find(|attribute| {
        let name = class.const_pool.get(usize::from(attribute.attribute_name_index) - 1);
        matches!(name, Some(ConstantInfo::Utf8(name)) if name.utf8_string == "Code")
    })?;
    let code = code_attribute_parser(&attribute.info).ok()?.1.code;
    let instructions = code_parser(&code).ok()?.1;
    let offset = random.try_pick(&instructions)?.0;
    let opcode = code[offset];
    let instruction = if NAMES_A_CONSTANT.contains(&opcode) {
        let constant = u16::from_be_bytes([code[offset + 1], code[offset + 2]]);
        [vec![opcode], words(&[constant_like(constant, class, random)?])].concat()
    } else if JUMPS.contains(&opcode) {
        [vec![opcode], words(&[random.pick(&instructions).0.wrapping_sub(offset) as u16])].concat()
    } else if MONITOR_ENTER_OR_EXIT.contains(&opcode) {
        vec![opcode ^ 1]
    } else {
        // Neighbours mostly differ in a slot or a type, and do the same to the stack.
        vec![opcode.wrapping_add_signed(*random.pick(&[-1, 1]))]
    };
    Some((find(bytes, &code)? + offset, instruction))
}

/// Any constant of the same kind.
fn constant_like(index: u16, class: &ClassFile, random: &mut Random) -> Option<u16> {
    let kind = discriminant(class.const_pool.get(usize::from(index).checked_sub(1)?)?);
    let alike = (1..).zip(&class.const_pool).filter(|(_, constant)| discriminant(*constant) == kind);
    Some(random.pick(&alike.collect::<Vec<_>>()).0)
}

fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn find(bytes: &[u8], part: &[u8]) -> Option<usize> {
    bytes.windows(part.len()).rposition(|window| window == part)
}

/// SplitMix64, so that a seed means the same on every machine.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    fn try_pick<'a, T>(&mut self, choices: &'a [T]) -> Option<&'a T> {
        (!choices.is_empty()).then(|| self.pick(choices))
    }
}
