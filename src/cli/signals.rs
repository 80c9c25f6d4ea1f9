//! Ctrl-C, and the signals by which a scheduler or a dropped connection ends a process.
//!
//! Each ends a search that has an answer, which is then saved and printed. Otherwise it ends the command.

use boxicity::Bounds;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering::SeqCst};
use std::time::Duration;

/// The shell's status for a command that Ctrl-C ended.
pub const INTERRUPTED: u8 = 130;

/// How long the work may take to stop at a line's end. It cannot while it waits for input.
const GRACE: Duration = Duration::from_millis(300);

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
static HAS_ANSWER: AtomicBool = AtomicBool::new(false);
static IS_ENOUGH: AtomicBool = AtomicBool::new(false);
/// The signal that has asked the process to end, or 0.
static TERMINATION: AtomicI32 = AtomicI32::new(0);

/// `termination` is 0 for Ctrl-C. Only a second Ctrl-C gives up an answer, since the others often come twice.
fn handle(termination: i32) {
    TERMINATION.fetch_max(termination, SeqCst);
    let is_repeated = IS_ENOUGH.swap(true, SeqCst) && termination == 0;
    if !HAS_ANSWER.load(SeqCst) || is_repeated {
        IS_INTERRUPTED.store(true, SeqCst);
        std::thread::sleep(GRACE);
        crate::terminal::clear_line();
        end_if_terminated();
        end_as_interrupted();
    }
}

/// If that fails, the signals still end the process.
#[cfg(unix)]
pub fn listen() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    #[allow(unsafe_code, reason = "no safe call tells whether the parent has the signal ignored")]
    // SAFETY: zeros are a valid action, and with no new one the call only reads.
    let is_ignored = |signal| unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    };
    let wanted = [SIGINT, SIGTERM, SIGHUP].into_iter().filter(move |&signal| !is_ignored(signal));
    let (ready, is_ready) = std::sync::mpsc::channel::<()>();
    let _ = std::thread::Builder::new().stack_size(1 << 17).spawn(move || {
        let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else { return };
        drop(ready);
        signals.forever().for_each(|signal| handle(if signal == SIGINT { 0 } else { signal }));
    });
    let _ = is_ready.recv();
}

#[cfg(not(unix))]
pub fn listen() {
    let _ = ctrlc::set_handler(|| handle(0));
}

/// Ends the process as the signal that asked for it would have.
pub fn end_if_terminated() {
    #[cfg(unix)]
    if let signal @ 1.. = TERMINATION.load(SeqCst) {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
}

/// Dies by the signal of Ctrl-C, since only then does a shell stop its script too.
pub fn end_as_interrupted() -> ! {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGINT);
    std::process::exit(INTERRUPTED.into())
}

/// Whether no signal has come at all.
pub fn is_undisturbed() -> bool {
    !IS_ENOUGH.load(SeqCst)
}

/// Whether work may go on.
pub fn go_on() -> ControlFlow<()> {
    if IS_INTERRUPTED.load(SeqCst) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// Whether a search that has an answer may go on.
pub fn search_on(_: Bounds) -> ControlFlow<()> {
    if !HAS_ANSWER.load(SeqCst) {
        HAS_ANSWER.store(true, SeqCst);
    }
    if IS_ENOUGH.load(SeqCst) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// Call once an answer is printed. If a signal ended its search, gives what to call it.
pub fn end_search() -> Option<&'static str> {
    let is_enough = IS_ENOUGH.load(SeqCst);
    HAS_ANSWER.store(is_enough, SeqCst);
    is_enough.then(|| if TERMINATION.load(SeqCst) == 0 { "Ctrl-C" } else { "a signal" })
}
