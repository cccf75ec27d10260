package dev.comseg.bench.spec;

/** What the rows that several AC tables have measure; {} stands for the measurement. */
final class Wording {
  static final String ADDRESS_SETUP = " settled {} before the strobe began";
  static final String ADDRESS_HOLD = " changed {} after the strobe ended";
  static final String WRITE_CYCLE = "A write cycle took {}";
  static final String READ_CYCLE = "A read cycle took {}";
  static final String E_WRITE = "E was high for {}";
  static final String E_READ = "E was high for {} in a read";
  static final String DATA_SETUP = "The data settled {} before the strobe ended";
  static final String DATA_HOLD = "The data changed {} after the strobe ended";
  static final String ACCESS = "The data was read {} after the strobe began";

  static final String CLOCK_CYCLE = "A cycle of SCL took {}";
  static final String CLOCK_HIGH = "SCL was high for {}";
  static final String CLOCK_LOW = "SCL was low for {}";
  static final String SELECT_SETUP = "CSB fell {} before SCL rose";
  static final String SELECT_HOLD = "CSB rose {} after SCL did";
  static final String SDI_SETUP = "SDI settled {} before SCL rose";
  static final String SDI_HOLD = "SDI changed {} after SCL rose";

  static final String POWER_ON = "A write came {} after power-on";
  static final String RESET_RECOVERY = "A write began {} after the reset ended";

  private Wording() {}
}
