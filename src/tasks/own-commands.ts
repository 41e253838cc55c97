// The shell's commands that are not tasks, and that other programs are told to run.

/** The hidden command that a job's process runs. */
export const jobCommand = 'run-job';

/** What sshd runs for an operator who has no shell. */
export const captiveCommand = 'captive';

/** The hidden command that takes the day's backup in the background. */
export const dailyBackupCommand = 'run-daily-backup';

/** The hidden command that a second thread runs. */
export const threadCommand = 'run-thread';
