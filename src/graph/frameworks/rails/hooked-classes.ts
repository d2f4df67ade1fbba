/** A class that runs load hooks at the end of its file, which is when Rails copies its settings to it. */
export interface HookedClass {
  /** The first is the one that the message recommends. */
  hooks: [string, ...string[]];
  /** The part of `config` that is copied then. */
  settings?: string;
}

export const HOOKED_CLASSES: ReadonlyMap<string, HookedClass> = new Map(
  Object.entries<HookedClass>({
    "ActiveRecord::Base": { hooks: ["active_record"], settings: "active_record" },
    "ActiveJob::Base": { hooks: ["active_job"], settings: "active_job" },
    "ActionController::Base": { hooks: ["action_controller_base", "action_controller"], settings: "action_controller" },
    "ActionController::API": { hooks: ["action_controller_api", "action_controller"], settings: "action_controller" },
    "ActionMailer::Base": { hooks: ["action_mailer"], settings: "action_mailer" },
    "ActionMailbox::Base": { hooks: ["action_mailbox"] },
    "ActionView::Base": { hooks: ["action_view"] },
    "ActionCable::Channel::Base": { hooks: ["action_cable_channel"] },
    "ActionCable::Connection::Base": { hooks: ["action_cable_connection"] },
  }),
);
