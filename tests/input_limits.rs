//! Past a limit, impasse refuses at once. The shell caps each run's memory and processor time.
#![cfg(target_os = "linux")]

mod common;
mod shop;

use common::Program;
use shop::{CLASSES, Run, entries, jar, shell, zip};

const MIB: u32 = 1 << 20;
const CENTRAL_HEADER: &[u8] = b"PK\x01\x02";

fn check_under_caps(archive: &[u8]) -> Run {
    let program = Program::empty();
    program.write("big.jar", archive);
    // The cap on data, unlike that on address space, leaves the allocator free to reserve.
    let run = shell(&program, "ulimit -d 400000 && ulimit -t 20 && exec \"$0\" check big.jar --jobs 1");
    assert_eq!(common::files_below(program.root()).len(), 1, "something was written to disk");
    run
}

/// `archive`, with its table saying that each entry whose name has `part` inflates to `size`.
fn declaring(mut archive: Vec<u8>, part: &str, size: u32) -> Vec<u8> {
    for at in 0..archive.len() {
        if archive[at..].starts_with(CENTRAL_HEADER) {
            let name = &archive[at + 46..][..usize::from(archive[at + 28])];
            if String::from_utf8_lossy(name).contains(part) {
                archive[at + 24..][..4].copy_from_slice(&size.to_le_bytes());
            }
        }
    }
    archive
}

fn nested(depth: usize) -> Vec<u8> {
    (1..depth).fold(jar(), |inner, _| zip(&[("inner.jar", &inner)]))
}

#[test]
fn a_class_that_inflates_too_far() {
    let archive = declaring(jar(), "Stock", 65 * MIB);
    check_under_caps(&archive).ends(2, &["big.jar!/shop/Stock.class", "limit for one class is 64 MiB"]);
}

#[test]
fn a_class_file_that_is_too_large() {
    let program = shop::compiled();
    let file = std::fs::File::create(program.classes().join("Huge.class")).unwrap();
    file.set_len(u64::from(65 * MIB)).unwrap();
    shop::run(&program, &["check", "classes"]).ends(2, &["Huge.class", "limit for one class is 64 MiB"]);
}

#[test]
fn classes_that_inflate_too_far_together() {
    let names: Vec<String> = (0..200).map(|number| format!("C{number}.class")).collect();
    let classes: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &CLASSES.stock[..])).collect();
    check_under_caps(&declaring(zip(&classes), "C", 60 * MIB))
        .ends(2, &["big.jar", "limit of 8192 MiB in all"]);
}

#[test]
fn a_nested_archive_that_inflates_too_far() {
    check_under_caps(&declaring(nested(2), "inner", 2000 * MIB))
        .ends(2, &["big.jar!/inner.jar", "limit for nested archives is 1024 MiB"]);
    check_under_caps(&declaring(nested(2), "inner", 900 * MIB))
        .ends(2, &["big.jar!/inner.jar", "100 times its compressed size"]);
}

#[test]
fn archives_nested_too_deep() {
    check_under_caps(&nested(8)).ends(1, &[]);
    check_under_caps(&nested(9)).ends(2, &["limit of 8 archives inside each other"]);
}

#[test]
fn an_entry_that_lies_about_its_size_is_not_inflated() {
    let zeros = vec![0; 8 * MIB as usize];
    let archive = zip(&[&[("Zeros.class", &zeros[..])], &entries()[..]].concat());
    check_under_caps(&declaring(archive, "Zeros", 100)).ends(1, &["Zeros.class: it is longer than"]);
}
