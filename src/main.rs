use std::process::ExitCode;

// The analysis makes millions of small allocations on all threads at once.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    impasse::run(std::env::args_os())
}
