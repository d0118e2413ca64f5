$! Fills the default directory, for the next format's fixture. Save it as `disk` with `tar --xattrs`.
$ COPY NL: ONE.DAT
$ COPY NL: THREE.DAT
$ COPY NL: THREE.DAT
$ COPY NL: THREE.DAT
$ COPY NL: GAP.DAT
$ COPY NL: GAP.DAT
$ COPY NL: GAP.DAT
$ COPY NL: GAP.DAT
$ DELETE GAP.DAT;3
$ COPY NL: HIGH.DAT;500
$ COPY NL: HIGH.DAT
$ COPY NL: NOTYPE
$ COPY NL: NOTYPE
$ COPY NL: NUMBERED.DAT;9
