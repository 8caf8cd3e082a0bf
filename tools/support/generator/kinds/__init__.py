"""Each of these modules writes one kind of program, which aims at one part of the compiler."""
