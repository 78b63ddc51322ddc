instrument: asic-2007
alternative:
  reading: needed-for-agc
  decision:
    en: Only from the files. Any other generation out of merit is for security, and stays in restrictions.
    es: Solo por los archivos. Toda otra generación fuera de mérito es de seguridad, y queda en las restricciones.
rules:
  - id: energy
    defines: agc_out_of_merit_energy
    clause: out-of-merit
    replaces: energy
    formula: 0
