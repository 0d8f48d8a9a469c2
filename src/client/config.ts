import type { JsonObject } from '../compiler/json';
import type { Site } from '../compiler/types';

export interface Starter {
	name: string;
	title: string;
	description: string;
	/** An image's address. */
	picture?: string | null;
}

export interface Field {
	name: string;
	label: string;
	type: 'text' | 'number' | 'date' | 'boolean' | 'url' | 'list';
	sample?: unknown;
	/** Its name at each provider, by dialect. */
	providers?: Record< string, string >;
}

/** A block whose HTML and options panel come from PHP. */
export interface FormBlock {
	name: string;
	title: string;
	description: string;
	/** An image's address. */
	icon: string | null;
	/** Its heading in the inserter. */
	section: string;
}

export type PermissionGroup =
	'content' | 'appearance' | 'codeEditor' | 'modules' | 'versionHistory' | 'manageOwnComments' | 'manageAllComments';

/** What PHP tells the editor. The Emails screen gets workerUrl alone. */
export interface Config {
	workerUrl: string;
	/** Of the script with caniemail's data. */
	supportUrl: string;
	emailId: number;
	site: Site;
	siteName: string;
	sitePresets: Record< string, string >;
	themes: Record< string, { title: string; isTemplate: boolean; design: JsonObject; starters: Starter[] } >;
	defaultTheme: string;
	/** Labels by name. */
	postTypes: Record< string, string >;
	maxPosts: number;
	maxLengths: Record< string, number >;
	/** Of the declarative blocks in the site's folders. */
	definitions: JsonObject[];
	/** Names of the blocks that PHP renders. */
	siteBlocks: string[];
	formBlocks: FormBlock[];
	fields: Field[];
	/** A recipient made of every field's sample. */
	sampleData: JsonObject;
	/** What any recipient's data is laid over in a preview: the site's values, and sample links. */
	baseData: JsonObject;
	callbackSamples: Record< string, JsonObject >;
	/** Empty for a user who cannot change the site's settings. */
	settingsUrl: string;
	/** Empty for a user who cannot send. */
	audiencesUrl: string;
	canListUsers: boolean;
	canSendTests: boolean;
	userEmail: string;
	permissions: Record< PermissionGroup, { read: boolean; write: boolean; textOnly?: boolean } >;
	/** The paths of the attributes that hold wording, by block name. Empty for a user who may change anything. */
	textAttributes: Record< string, string[] >;
	endpointFails: boolean;
}

declare global {
	interface Window {
		broadsheetConfig: Config;
	}
}

export const config = window.broadsheetConfig;
