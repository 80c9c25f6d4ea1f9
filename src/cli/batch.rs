//! The graphs of a stream, searched side by side and printed in order.

use crate::answer::Answer;
use crate::failure::Failure;
use crate::read::Input;
use crate::signals;
use boxicity::Options;
use std::ops::ControlFlow;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

/// A batch ends at this many vertices, which bounds the memory of its answers.
pub const MOST_VERTICES: usize = 1 << 16;
/// Answers are printed this often. To wake for each one would cost as much as a small search.
const PRINT_EVERY: Duration = Duration::from_millis(5);

/// A thread takes this much address space, most of it for the allocator's arena.
const THREAD_ROOM: usize = 136 << 20;

/// As many of the threads that are asked for as there is room for. 0 or none asks for one for each core.
pub fn thread_count(wanted: Option<usize>) -> usize {
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let reserve = |_| {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(THREAD_ROOM).ok().map(|()| std::hint::black_box(room))
    };
    let wanted = wanted.filter(|&threads| threads > 0).unwrap_or_else(cores).min(1024);
    (0..wanted).map_while(reserve).collect::<Vec<_>>().len().max(1)
}

pub fn run<'a>(
    inputs: &'a [Input],
    threads: usize,
    solve: impl Fn(&'a Input, Options) -> Result<Answer<'a>, Failure> + Sync,
    mut on_wait: impl FnMut(&Input),
    mut print: impl FnMut(&Input, Answer) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let slots: Vec<Mutex<Option<_>>> = inputs.iter().map(|_| Mutex::new(None)).collect();
    let slot = |at: usize| slots[at].lock().expect("nothing panics while it holds a slot");
    let next = AtomicUsize::new(0);
    let is_over = AtomicBool::new(false);
    let printer = thread::current();
    let work = || {
        let report = |_| if is_over.load(Relaxed) { ControlFlow::Break(()) } else { signals::go_on() };
        let options = Options::default().threads(threads / inputs.len().min(threads)).progress(&report);
        for at in std::iter::repeat_with(|| next.fetch_add(1, Relaxed))
            .take_while(|&at| at < inputs.len() && !is_over.load(Relaxed))
        {
            let answer = solve(&inputs[at], options);
            *slot(at) = Some(answer);
        }
        printer.unpark();
    };
    thread::scope(|scope| {
        let start = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let workers: Vec<_> = (0..threads.min(inputs.len())).map_while(start).collect();
        if workers.is_empty() && !inputs.is_empty() {
            work();
        }
        let printed = inputs.iter().enumerate().try_for_each(|(at, input)| {
            loop {
                let answer = slot(at).take();
                match answer {
                    Some(answer) => return print(input, answer?),
                    // If a worker has panicked, the scope passes that on.
                    None if workers.iter().all(|worker| worker.is_finished()) && slot(at).is_none() => {
                        return Ok(());
                    }
                    None => {
                        on_wait(input);
                        thread::park_timeout(PRINT_EVERY)
                    }
                }
            }
        });
        is_over.store(true, Relaxed);
        printed
    })
}
