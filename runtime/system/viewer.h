// Showing a picture on the user's desktop.
#pragma once

/// Starts the viewer if the program runs in a terminal on a desktop and DUCK_OPEN is not 0.
/// The file is in the working directory.
void duck_open_in_viewer(const char *name);
