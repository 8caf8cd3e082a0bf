# What `cmake --install` copies, and the .deb and .tar.gz that CPack makes of it.
include(GNUInstallDirs)

install(TARGETS duckc)
install(FILES tools/package/duckc.1 TYPE MAN RENAME man1/duckc.1)
install(FILES tools/package/completion.bash TYPE DATA RENAME bash-completion/completions/duckc)
install(FILES tools/package/completion.zsh TYPE DATA RENAME zsh/vendor-completions/_duckc)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY docs/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/duckc)

# The licences come from the very packages whose code is linked in. Debian's copyright files refer
# to the full texts in common-licenses, which another system lacks.
foreach(package llvm-19-dev liblld-19-dev libantlr4-runtime-dev musl-dev libdragonbox-dev
    libutf8proc-dev libcli11-dev zlib1g-dev libzstd-dev uuid-dev libc6-dev libstdc++6)
  list(APPEND LICENCES "/usr/share/doc/${package}/copyright=${package}")
endforeach()
foreach(text Apache-2.0 GPL-3 LGPL-2.1)
  list(APPEND LICENCES "/usr/share/common-licenses/${text}=${text}")
endforeach()
foreach(licence ${LICENCES})
  string(REPLACE "=" ";" licence ${licence})
  list(POP_FRONT licence path name)
  file(REAL_PATH ${path} path)
  install(FILES ${path} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licenses RENAME ${name}.txt)
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The duckc project")
set(CPACK_PACKAGE_FILE_NAME duckc-${PROJECT_VERSION}-linux-x86_64)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS xdg-utils)
include(CPack)
