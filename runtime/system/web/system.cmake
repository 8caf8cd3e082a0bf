target_sources(duck_runtime PRIVATE system/web/system.cpp)
target_sources(duck_text PRIVATE system/web/musl.c)
