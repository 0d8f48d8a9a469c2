export interface ModuleData {
	/** Missing for a new module. */
	id?: number;
	name: string;
	/** Its blocks' markup. */
	html: string;
	type: 'STRIPE' | 'STRUCTURE' | 'CONTAINER';
	isSynced: boolean;
}

type Answer< Key extends string > = Record< Key, boolean > & { errorMessage?: string };

/** One that throws, or gives nothing, refuses. */
export interface ModuleValidation {
	validateModuleSave?: ( data: ModuleData ) => Answer< 'canSave' > | Promise< Answer< 'canSave' > >;
	validateModuleDelete?: ( data: ModuleData & { id: number } ) => Answer< 'ok' > | Promise< Answer< 'ok' > >;
}
