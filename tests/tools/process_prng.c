/* bcryptprimitives.dll, which Windows has had since version 10 and wine 8 lacks. Rust seeds its hash tables from it. */

#include <windows.h>
/* This needs windows.h first. */
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, (ULONG)count); }
