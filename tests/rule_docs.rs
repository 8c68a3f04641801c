//! Runs the examples of `docs/rules/`: the faulty one must give its rule, and its fix nothing at all.

mod common;

use std::fs;
use std::path::Path;

use common::sarif::Finding;
use common::{Program, files_below, impasse};

struct Page {
    rule: String,
    text: String,
}

fn pages() -> Vec<Page> {
    let files = files_below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/rules"));
    let read = |file: &Path| Page {
        rule: file.file_stem().unwrap().to_str().unwrap().to_owned(),
        text: fs::read_to_string(file).unwrap().replace('\r', ""),
    };
    files.iter().map(|file| read(file)).collect()
}

impl Page {
    fn blocks(&self, language: &str) -> Vec<&str> {
        self.text.split("```").filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
    }

    fn package(&self) -> String {
        let declared = self.blocks("java")[0].strip_prefix("package ").and_then(|rest| rest.split_once(';'));
        declared.map_or_else(|| self.rule.replace('-', ""), |(package, _)| package.to_owned())
    }

    /// The path and text of an example. A package is added on its first line, so that no line moves.
    fn source(&self, example: usize) -> (String, String) {
        let code = self.blocks("java")[example];
        let class = code.split_once("public class ").unwrap().1.split(' ').next().unwrap();
        let package = self.package();
        let text =
            if code.starts_with("package ") { code.to_owned() } else { format!("package {package}; {code}") };
        (format!("{package}/{class}.java"), text)
    }

    /// With the default rules and this one.
    fn findings(&self, program: &Program) -> Vec<Finding> {
        program.write("impasse.toml", self.blocks("toml").concat());
        let classes = format!("classes/{}", self.package());
        common::check(program.root(), &[&classes, "--source-root", "src", "--enable", &self.rule]).findings
    }
}

fn compile(pages: &[Page], source: impl Fn(&Page) -> (String, String)) -> Program {
    Program::compile(&pages.iter().map(source).collect::<Vec<_>>())
}

fn assert_all_quiet(pages: &[Page], program: &Program) {
    let found = pages.iter().flat_map(|page| page.findings(program));
    assert_eq!(
        found.map(|finding| format!("{}: {}", finding.anchor.uri, finding.message)).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn each_faulty_example_gives_its_rule_until_a_comment_silences_it() {
    let pages = pages();
    let program = compile(&pages, |page| page.source(0));
    let found: Vec<Vec<Finding>> = pages.iter().map(|page| page.findings(&program)).collect();
    let rules = found.iter().map(|findings| findings.iter().map(|finding| finding.rule.as_str()).collect());
    assert_eq!(
        rules.collect::<Vec<Vec<_>>>(),
        pages.iter().map(|page| [page.rule.as_str()]).collect::<Vec<_>>()
    );

    for (page, findings) in pages.iter().zip(found) {
        let (path, text) = page.source(0);
        let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
        lines[findings[0].anchor.line.unwrap() as usize - 1] += &format!(" // impasse: ignore {}", page.rule);
        program.write(Path::new("src").join(path), lines.join("\n"));
    }
    assert_all_quiet(&pages, &program);
}

#[test]
fn each_fix_gives_no_finding() {
    let pages = pages();
    assert_all_quiet(&pages, &compile(&pages, |page| page.source(1)));
}

#[test]
fn suppress_lint_on_the_class_silences_each_example() {
    let pages = pages();
    let program = compile(&pages, |page| {
        let (path, text) = page.source(0);
        let annotated = format!("@android.annotation.SuppressLint(\"{}\") public class ", page.rule);
        (path, text.replacen("public class ", &annotated, 1))
    });
    assert_all_quiet(&pages, &program);
}

#[test]
fn explain_lists_every_page_and_prints_its_examples() {
    let explain = |arguments: &[&str]| {
        String::from_utf8(
            impasse().arg("explain").args(arguments).assert().success().get_output().stdout.clone(),
        )
        .unwrap()
    };
    let list = explain(&[]);
    for page in pages() {
        assert!(list.lines().any(|line| line.starts_with(&format!("{} ", page.rule))), "{list}");
        let printed = explain(&[&page.rule]);
        assert!(page.blocks("java").concat().lines().all(|line| printed.contains(line)), "{printed}");
    }
}
