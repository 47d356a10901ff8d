// The signals with which terminals and batch systems ask a run to stop.
#pragma once

namespace driver {

void catch_signals();

/// The last one caught, or 0.
int stop_signal();

/// Dies of SIGINT if that was caught. A shell leaves its loop only if its command did.
void pass_on_interrupt();

}  // namespace driver
